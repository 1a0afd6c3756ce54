//go:build unix

package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sievelet/sievelet"
	"github.com/sievelet/sievelet/internal/terminal"
)

const (
	recordWords = 200
	titleWords  = 5
	// vocabulary is about what Heaps' law gives for 200 million words of English.
	vocabulary = 1_000_000
	// maxGrowth is how much longer a record may take in an input ten times the size.
	maxGrowth = 1.5
)

func (b *bench) measureRecords() error {
	small, err := b.buildRecords(filepath.Join(b.scratch, "tenth"), b.records/10)
	if err != nil {
		return err
	}
	out := filepath.Join(b.keep, "records")
	large, err := b.buildRecords(out, b.records)
	if err != nil {
		return err
	}
	input := fmt.Sprintf("%s of %d words", terminal.Count(b.records, "record"), recordWords)
	if err := printBuild(input, out, large, 1000); err != nil {
		return err
	}
	printFigure(input, "time for a tenth of them", small.String())
	target{format: "%.1f×", bound: 10 * maxGrowth}.print(input, "time, against the tenth's", large.wall.Seconds()/small.wall.Seconds())
	return nil
}

// buildRecords also checks that the last record is found by its title.
func (b *bench) buildRecords(out string, count int) (cost, error) {
	source := filepath.Join(b.scratch, "records.jsonl")
	defer os.Remove(source)
	last, err := writeRecords(source, count)
	if err != nil {
		return cost{}, err
	}
	c, err := b.buildAfresh(out, source)
	if err != nil {
		return c, err
	}
	index, err := sievelet.Open(os.DirFS(out))
	if err != nil {
		return c, err
	}
	result, err := index.Search(context.Background(), `"`+last.Title+`"`, sievelet.SearchOptions{})
	if err == nil && !slices.ContainsFunc(result.Hits, func(h sievelet.Hit) bool { return h.URL == last.URL }) {
		err = fmt.Errorf("%s: the phrase %q does not find %s", out, last.Title, last.URL)
	}
	return c, err
}

// writeRecords writes the same records every time. Their words follow Zipf's law,
// and each has a filter and a sort key.
func writeRecords(path string, count int) (last sievelet.Record, err error) {
	f, err := os.Create(path)
	if err != nil {
		return last, err
	}
	w, random := bufio.NewWriterSize(f, 1<<20), rand.New(rand.NewPCG(1, 0))
	ranks := rand.NewZipf(random, 1.1, 2.7, vocabulary-1)
	var text []byte
	words := func(n int) string {
		text = text[:0]
		for range n {
			text = append(appendWord(text, ranks.Uint64()), ' ')
		}
		return strings.TrimSpace(string(text))
	}
	for i := range count {
		last = sievelet.Record{URL: fmt.Sprint("/records/", i), Title: words(titleWords), Content: words(recordWords)}
		fmt.Fprintf(w, `{"url": %q, "title": %q, "content": %q, "filters": {"tag": "t%d"}, "sort": {"year": %d}}`+"\n",
			last.URL, last.Title, last.Content, random.IntN(20), 1950+random.IntN(75))
	}
	return last, errors.Join(w.Flush(), f.Close())
}

// appendWord spells a rank in syllables, so that common words are short.
func appendWord(dst []byte, rank uint64) []byte {
	const consonants, vowels = "bdfgklmnprtv", "aiou"
	for rank++; rank > 0; rank /= uint64(len(consonants) * len(vowels)) {
		dst = append(dst, consonants[rank%uint64(len(consonants))], vowels[rank/uint64(len(consonants))%uint64(len(vowels))])
	}
	return dst
}
