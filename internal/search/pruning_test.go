package search_test

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/sievelet/sievelet/internal/search"
	"github.com/sievelet/sievelet/internal/sitetest"
)

func TestTheDefaultPathFindsTheExhaustiveTopTenWithLessWork(t *testing.T) {
	c := largeCorpus(t)
	v, author := visit(t, 0, c.bundles...), sitetest.NewAuthor(5)
	var shared, all int
	var work, fullWork search.Stats
	for i := range 120 {
		text := author.Words(1 + i%12)
		got, want := v.find(text, noFacets), v.find(text, noFacets, exhaustive)
		for _, url := range urls(want) {
			if all++; slices.Contains(urls(got), url) {
				shared++
			}
		}
		if got.Total > want.Total || got.TotalExact && got.Total != want.Total {
			t.Errorf("%q: total %d (exact: %t) of %d", text, got.Total, got.TotalExact, want.Total)
		}
		work.Accumulators, fullWork.Accumulators = work.Accumulators+got.Stats.Accumulators, fullWork.Accumulators+want.Stats.Accumulators
	}
	if 100*shared < 98*all || 3*work.Accumulators > 2*fullWork.Accumulators {
		t.Errorf("shares %d of %d hits, for %+v against %+v", shared, all, work, fullWork)
	}
}

func TestAListsTailIsNeitherDecodedNorFetched(t *testing.T) {
	w := sitetest.Word
	text := strings.Join([]string{w(90), w(120), w(150), w(200), w(0), w(1), w(2), ""}, " ")
	cost := func(option func(*search.Request)) search.Stats {
		return visit(t, 0, largeCorpus(t).bundles...).find(text, noFacets, option, func(r *search.Request) { r.Excerpts = false }).Stats
	}
	got, whole := cost(func(r *search.Request) { r.AddThreshold = 0.08 }), cost(exhaustive)
	if 2*got.Postings > whole.Postings || got.Bytes >= whole.Bytes {
		t.Errorf("got %+v against %+v", got, whole)
	}
}

func TestPagingLosesAndRepeatsNoHit(t *testing.T) {
	c := largeCorpus(t)
	v, w := visit(t, 0, c.bundles...), sitetest.Word
	tight := func(r *search.Request) {
		r.Excerpts, r.InsertThreshold, r.AccumulatorLimit, r.TopPages = false, 0.6, 60, 20
	}
	for _, text := range []string{w(20), w(60) + " " + w(30), w(20) + " AND " + w(10), w(300) + " " + w(50) + " " + w(70) + " -" + w(0)} {
		whole := v.find(text, tight, noFacets, everyHit)
		var paged []search.Hit
		for offset := 0; offset < whole.Total; offset += 37 {
			paged = append(paged, v.find(text, tight, noFacets, func(r *search.Request) { r.Offset, r.Limit = offset, 37 }).Hits...)
		}
		if whole.Total < 100 || !reflect.DeepEqual(paged, whole.Hits) {
			t.Errorf("%q: %d hits in pages differ from %d at once", text, len(paged), whole.Total)
		}
		if !slices.IsSortedFunc(paged, func(a, b search.Hit) int {
			return cmp.Compare(b.Score, a.Score)
		}) {
			t.Errorf("%q: a score rises", text)
		}
	}
}

func TestTheAccumulatorLimitHolds(t *testing.T) {
	v := visit(t, 0, largeCorpus(t).bundles...)
	text := sitetest.Word(0) + " " + sitetest.Word(1) + " "
	result := v.find(text, noFacets, func(r *search.Request) { r.AccumulatorLimit = 100 })
	if result.Stats.Accumulators > 100 || result.TotalExact || len(result.Hits) != 10 {
		t.Errorf("%d hits of %d (exact: %t), %+v", len(result.Hits), result.Total, result.TotalExact, result.Stats)
	}
}

func TestSkipsSpareAConjunctionMostOfALongList(t *testing.T) {
	v := visit(t, 0, largeCorpus(t).bundles...)
	common, rare := sitetest.Word(0), sitetest.Word(2500)
	plain := func(r *search.Request) { r.Excerpts, r.Complete, r.Exhaustive = false, false, true }
	alone, both := v.find(common, plain), v.find(common+" AND "+rare, plain)
	if both.Total == 0 || 2*both.Stats.Postings > alone.Stats.Postings {
		t.Errorf("%d hits from %d postings, where the common word has %d", both.Total, both.Stats.Postings, alone.Stats.Postings)
	}
}

func TestEliminatedTermsStillFindTheirPagesLast(t *testing.T) {
	v := open(t, lettered("rare", "common common", "common", "common rare")...)
	eliminate := func(r *search.Request) { r.EliminateTerms = 0.5 }
	if got := urls(v.find("common rare ", eliminate)); !slices.Equal(got, []string{"a", "d", "b", "c"}) {
		t.Errorf("got %v", got)
	}
}

func TestAResultDoesNotDependOnTheCache(t *testing.T) {
	c := largeCorpus(t)
	forgetful, warm := visit(t, 1, c.bundles...), visit(t, 0, c.bundles...)
	for _, text := range slices.Repeat(sitetest.Queries(), 2) {
		if got, want := forgetful.find(text), warm.find(text); !reflect.DeepEqual(got, want) || len(got.Hits) == 0 {
			t.Errorf("%q: got %+v, want %+v", text, got, want)
		}
		if forgetful.CachedBytes() > 1 {
			t.Fatalf("%d bytes stay cached", forgetful.CachedBytes())
		}
	}
}

func TestARareWordTakesTwoRoundTrips(t *testing.T) {
	c := largeCorpus(t)
	v := visit(t, 0, c.bundles[0])
	v.find(sitetest.Word(700)+" ", noFacets)
	v.trips, v.fetched = 0, 0
	result := v.find(sitetest.Word(901)+" ", noFacets, func(r *search.Request) { r.Limit = 5 })
	if len(result.Hits) != 5 || v.trips != 2 || v.fetched > 7 {
		t.Errorf("%d hits took %d files in %d trips", len(result.Hits), v.fetched, v.trips)
	}
}

func TestBundlesRankAsOneSite(t *testing.T) {
	documents := largeCorpus(t).documents[:600]
	whole, parts := open(t, documents...), visit(t, 0, build(t, documents[:100]...), build(t, documents[100:]...))
	for _, text := range sitetest.Queries() {
		got, want := parts.find(text, exhaustive), whole.find(text, exhaustive)
		if !slices.Equal(urls(got), urls(want)) || math.Abs(got.Hits[0].Score-want.Hits[0].Score) > 1e-4 {
			t.Errorf("%q: got %v, want %v", text, urls(got), urls(want))
		}
	}
}
