package sievelet_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/sievelet/sievelet"
	"github.com/sievelet/sievelet/internal/sitetest"
)

// build returns the files of a site's bundle.
func build(t *testing.T, site sitetest.Site, o sievelet.BuildOptions) sitetest.Site {
	t.Helper()
	dir := t.TempDir()
	_, err := sievelet.Build(t.Context(), dir, o, sievelet.Pages(site))
	sitetest.Must(t, err)
	return sitetest.Read(t, dir)
}

func open(t *testing.T, bundles ...sievelet.Bundle) *sievelet.Index {
	t.Helper()
	index, err := sievelet.OpenBundles(bundles...)
	sitetest.Must(t, err)
	return index
}

func find(t *testing.T, index *sievelet.Index, query string, o sievelet.SearchOptions) *sievelet.Result {
	t.Helper()
	result, err := index.Search(t.Context(), query, o)
	sitetest.Must(t, err)
	return result
}

func urls(result *sievelet.Result) []string {
	var urls []string
	for _, hit := range result.Hits {
		urls = append(urls, hit.URL)
	}
	return urls
}

func equal(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\ngot  %+v\nwant %+v", what, got, want)
	}
}

func TestNegativeMeansZero(t *testing.T) {
	index := open(t, sievelet.Bundle{FS: build(t, sitetest.NewAuthor(1).Site(30, 100), sievelet.BuildOptions{})})
	usual := find(t, index, sitetest.Word(0), sievelet.SearchOptions{})
	counted := find(t, index, sitetest.Word(0), sievelet.SearchOptions{Limit: -1})
	if len(usual.Hits) != 10 || len(counted.Hits) != 0 || counted.Total == 0 {
		t.Errorf("%d hits by default; with a limit of none, %d of %d", len(usual.Hits), len(counted.Hits), counted.Total)
	}
}

func TestRefusedSearches(t *testing.T) {
	index := open(t, sievelet.Bundle{FS: build(t, sitetest.NewAuthor(2).Site(5, 30), sievelet.BuildOptions{})})
	for _, o := range []sievelet.SearchOptions{
		{Offset: -1}, {Ranking: "best"}, {EliminateTerms: 2}, {InsertThreshold: math.NaN()},
		{Filters: sievelet.Filters{"tag": make(chan int)}}, {Filters: sievelet.Filters{"tag": sievelet.Filters{"near": 3}}},
	} {
		if _, err := index.Search(t.Context(), "a", o); !errors.Is(err, sievelet.ErrRequest) {
			t.Errorf("%+v: got %v", o, err)
		}
	}
	if _, err := index.SearchTree(t.Context(), sievelet.Tree{Op: "xor"}, sievelet.SearchOptions{}); !errors.Is(err, sievelet.ErrRequest) {
		t.Errorf("an unknown operator: got %v", err)
	}
	if _, err := index.Search(t.Context(), strings.Repeat("a ", 1<<20), sievelet.SearchOptions{}); !errors.Is(err, sievelet.ErrRequest) {
		t.Errorf("an overlong query: got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := index.Search(ctx, "a", sievelet.SearchOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func TestRefusedBuildsAndBundles(t *testing.T) {
	dir, site := t.TempDir(), sievelet.Pages(sitetest.NewAuthor(3).Site(5, 30))
	lost := errors.New("the database has gone")
	_, err := sievelet.Build(t.Context(), dir, sievelet.BuildOptions{}, site, sievelet.Records(func(yield func(sievelet.Record, error) bool) {
		_ = yield(sievelet.Record{URL: "/a", Content: "a"}, nil) && yield(sievelet.Record{}, lost)
	}))
	if !errors.Is(err, lost) {
		t.Errorf("a stream that fails: got %v", err)
	}
	report, err := sievelet.Build(t.Context(), dir, sievelet.BuildOptions{Strict: true}, site, sievelet.JSONLines(strings.NewReader("\n{oops")))
	if !errors.Is(err, sievelet.ErrStrict) {
		t.Errorf("strict: got %v", err)
	}
	sitetest.Contains(t, report.Warnings, "records:2: ")
	for i, sources := range [][]sievelet.Source{nil, {{}}, {sievelet.Pages(nil)}, {sievelet.Records(nil)}, {sievelet.JSONLines(nil)}} {
		if _, err := sievelet.Build(t.Context(), dir, sievelet.BuildOptions{}, sources...); err == nil {
			t.Errorf("sources %d were accepted", i)
		}
	}
	_, err = sievelet.Build(t.Context(), dir, sievelet.BuildOptions{URLStyle: "pretty"}, site)
	sitetest.Contains(t, err, "pretty")
	sitetest.Same(t, sitetest.Read(t, dir), nil)

	if _, err := sievelet.Open(os.DirFS(dir)); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("an empty folder: got %v", err)
	}
	_, err = sievelet.OpenBundles(sievelet.Bundle{FS: os.DirFS(dir), Weight: -1})
	sitetest.Contains(t, err, "weight")
	_, err = sievelet.Open(nil)
	sitetest.Contains(t, err, "no FS")
}

func TestSearchesRunTogetherWhileTheBundleIsRebuilt(t *testing.T) {
	queries := sitetest.Queries()
	var sites []sitetest.Site
	answers := map[string]bool{}
	for seed := range uint64(3) {
		site := sitetest.NewAuthor(seed).Site(150, 400)
		sites = append(sites, site)
		index := open(t, sievelet.Bundle{FS: build(t, site, sievelet.BuildOptions{})})
		for _, query := range queries {
			answers[fmt.Sprint(query, find(t, index, query, sievelet.SearchOptions{}))] = true
		}
	}
	dir := sitetest.Write(t, build(t, sites[0], sievelet.BuildOptions{}))
	index, stale := open(t, sievelet.Bundle{FS: os.DirFS(dir)}), open(t, sievelet.Bundle{FS: os.DirFS(dir)})
	searchAll := func(index *sievelet.Index) {
		for _, query := range queries {
			if result, err := index.Search(t.Context(), query, sievelet.SearchOptions{}); err != nil || !answers[fmt.Sprint(query, result)] {
				t.Errorf("%s: the answer is of no one build: %v", query, err)
			}
		}
	}

	building, done := context.WithCancel(t.Context())
	var searchers sync.WaitGroup
	for range 4 {
		searchers.Go(func() {
			for building.Err() == nil && !t.Failed() {
				searchAll(index)
			}
		})
	}
	for _, site := range sites[1:] {
		if _, err := sievelet.Build(t.Context(), dir, sievelet.BuildOptions{}, sievelet.Pages(site)); err != nil {
			t.Error(err)
		}
	}
	done()
	searchers.Wait()
	searchAll(stale) // every file that its manifest names has gone
}
