package sievelet_test

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/sievelet/sievelet"
	"github.com/sievelet/sievelet/internal/sitetest"
)

// dataFiles are those that a search may read.
func dataFiles(bundle sitetest.Site) sitetest.Site {
	data := maps.Clone(bundle)
	maps.DeleteFunc(data, func(name string, _ *sitetest.Entry) bool {
		return name != "manifest.json" && !strings.HasPrefix(name, "index/")
	})
	return data
}

// A trial holds a sound bundle's answers, to compare with a damaged one's.
type trial struct {
	*testing.T
	sound sitetest.Site
	want  []any
	// noticed counts the damage that gave an error.
	noticed int
}

func newTrial(t *testing.T, bundle sitetest.Site) *trial {
	tr := &trial{T: t, sound: dataFiles(bundle)}
	var err error
	tr.want, err = tr.ask(tr.sound)
	sitetest.Must(t, err)
	return tr
}

// ask returns the answers that came before any error.
func (tr *trial) ask(bundle sitetest.Site) (answers []any, err error) {
	index, err := sievelet.Open(bundle)
	if err != nil {
		return nil, err
	}
	answers = append(answers, index.Contents())
	for _, query := range sitetest.Queries() {
		result, err := index.Search(tr.Context(), query, sievelet.SearchOptions{Language: "*"})
		if err != nil {
			return answers, err
		}
		answers = append(answers, result)
	}
	words, err := index.Suggest(tr.Context(), "b", sievelet.SuggestOptions{})
	if err != nil {
		return answers, err
	}
	return append(answers, words), nil
}

// with wants the right answers, or an error that names the file, when a file has other data.
func (tr *trial) with(name string, data []byte, damage string) {
	tr.Helper()
	bundle := maps.Clone(tr.sound)
	if bundle[name] = sitetest.File(string(data)); data == nil {
		delete(bundle, name)
	}
	got, err := tr.ask(bundle)
	if len(got) > 0 && !reflect.DeepEqual(got, tr.want[:len(got)]) {
		tr.Fatalf("%s, %s: a wrong answer", name, damage)
	}
	if err == nil {
		return
	}
	tr.noticed++
	known := errors.Is(err, sievelet.ErrDamaged) || name == "manifest.json" && errors.Is(err, sievelet.ErrNewerFormat)
	if !known || !strings.Contains(err.Error(), strings.TrimSuffix(name, ".js")) {
		tr.Fatalf("%s, %s: the error does not blame it: %v", name, damage, err)
	}
}

// updatedBundle has two languages, several segments and a deleted page.
func updatedBundle(t *testing.T, o sievelet.BuildOptions) sitetest.Site {
	author := sitetest.NewAuthor(1)
	site := author.Site(6, 20)
	dir := sitetest.Write(t, build(t, site, o))
	site["p001.html"] = sitetest.File(author.Page("de", 10))
	o.Update = true
	report, err := sievelet.Build(t.Context(), dir, o, sievelet.Pages(site))
	if err != nil || report.Removed != 1 {
		t.Fatalf("got %+v, %v", report, err)
	}
	return sitetest.Read(t, dir)
}

func TestEveryByteCutOrAltered(t *testing.T) {
	for _, offline := range []bool{false, true} {
		tr := newTrial(t, updatedBundle(t, sievelet.BuildOptions{Offline: offline, Synonyms: [][]string{{sitetest.Word(0), sitetest.Word(2)}}}))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		trials := 0
		for name, file := range tr.sound {
			tr.with(name, nil, "missing")
			tr.with(name, []byte("<!doctype html><title>Not found</title>"), "a host's error page")
			tr.with(name, append(slices.Clone(file.Data), 0), "a byte longer")
			for i := range file.Data {
				tr.with(name, file.Data[:i], fmt.Sprint("cut to ", i))
				altered := slices.Clone(file.Data)
				altered[i] ^= 1 << (i % 8)
				tr.with(name, altered, fmt.Sprint("altered at ", i))
				trials += 2
			}
		}
		runtime.ReadMemStats(&after)
		if tr.noticed < trials*9/10 || trials < 1000 {
			t.Errorf("only %d of %d trials gave an error, so the queries read too little", tr.noticed, trials)
		}
		if each := (after.TotalAlloc - before.TotalAlloc) / uint64(trials); each > 500_000 {
			t.Errorf("a trial allocated %d bytes on average", each)
		}
	}
}

func TestChunksSwappedWithinAndBetweenBuilds(t *testing.T) {
	site := sitetest.NewAuthor(2).Site(150, 400)
	tr := newTrial(t, build(t, site, sievelet.BuildOptions{}))
	site["p001.html"] = sitetest.File(sitetest.Page("Edited", "<p>One page differs.</p>"))
	other := dataFiles(build(t, site, sievelet.BuildOptions{}))
	names, otherNames := sitetest.Names(tr.sound), sitetest.Names(other)
	chunks := min(len(names), len(otherNames)) - 1 // the manifest is last
	for i, name := range names[:chunks] {
		tr.with(name, other[otherNames[i]].Data, "from another build")
		tr.with(name, tr.sound[names[(i+1)%chunks]].Data, "its neighbour")
	}
	if chunks < 10 || tr.noticed < chunks/2 {
		t.Errorf("only %d swaps among %d chunks gave an error", tr.noticed, chunks)
	}

	tr.sound["manifest.json"] = other["manifest.json"]
	if _, err := tr.ask(tr.sound); !errors.Is(err, sievelet.ErrDamaged) || !errors.Is(err, os.ErrNotExist) {
		t.Errorf("with another build's manifest: got %v", err)
	}
}

func TestSearchWorksOnceTheFileIsMended(t *testing.T) {
	bundle := dataFiles(build(t, sitetest.NewAuthor(3).Site(6, 20), sievelet.BuildOptions{}))
	index := open(t, sievelet.Bundle{FS: bundle})
	chunk := bundle[sitetest.Names(bundle)[0]]
	chunk.Data[20]++
	if _, err := index.Search(t.Context(), sitetest.Word(0), sievelet.SearchOptions{}); !errors.Is(err, sievelet.ErrDamaged) {
		t.Fatalf("got %v", err)
	}
	chunk.Data[20]--
	if find(t, index, sitetest.Word(0), sievelet.SearchOptions{}).Total == 0 {
		t.Error("the failure was remembered as an empty result")
	}
}
