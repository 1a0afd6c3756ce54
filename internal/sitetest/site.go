// Package sitetest makes sites for tests, and reads back what a build left on
// disk. Only tests import it.
package sitetest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing/fstest"
)

// A Site is a folder of files in memory.
type Site = fstest.MapFS

// An Entry is a file of a site.
type Entry = fstest.MapFile

// Files turns names and contents, given in turn, into a site.
func Files(namesAndContents ...string) Site {
	site := Site{}
	for i := 0; i < len(namesAndContents); i += 2 {
		site[namesAndContents[i]] = File(namesAndContents[i+1])
	}
	return site
}

// File returns an entry with this content.
func File(content string) *Entry { return &Entry{Data: []byte(content)} }

// Page is a whole English page.
func Page(title, body string) string { return PageIn("en", title, body) }

// PageIn is a whole page in a language.
func PageIn(language, title, body string) string {
	return fmt.Sprintf("<!doctype html><html lang=%q><head><title>%s</title></head><body><main><h1>%s</h1>%s</main></body></html>",
		language, title, title, body)
}

// An Author writes made-up pages whose words are spread as a real text's are.
type Author struct {
	*rand.Rand
	ranks *rand.Zipf
}

// NewAuthor returns an author who writes the same for the same seed.
func NewAuthor(seed uint64) *Author {
	random := rand.New(rand.NewPCG(seed, 0))
	return &Author{random, rand.NewZipf(random, 1.15, 4, 8000)}
}

// Word is the word of a rank; the commonest has rank 0.
func Word(rank int) string {
	const consonants, vowels = "bdfgklmnprtv", "aiou"
	var word []byte
	for ; rank > 0 || len(word) < 4; rank /= len(consonants) * len(vowels) {
		word = append(word, consonants[rank%len(consonants)], vowels[rank/len(consonants)%len(vowels)])
	}
	return string(word)
}

// Words returns n words.
func (a *Author) Words(n int) string {
	words := make([]string, n)
	for i := range words {
		words[i] = Word(int(a.ranks.Uint64()))
	}
	return strings.Join(words, " ")
}

// Page returns a page of about so many words, with a section, the filter "tag"
// and the sort key "year".
func (a *Author) Page(language string, words int) string {
	return PageIn(language, a.Words(3), fmt.Sprintf(
		`<p data-sievelet-filter="tag:t%d" data-sievelet-sort="year:%d">%s</p><h2 id="more">%s</h2><p>%s</p>`,
		a.IntN(4), 1990+a.IntN(30), a.Words(1+a.IntN(words)), a.Words(2), a.Words(1+a.IntN(words))))
}

// Site returns so many English pages, named p000.html and on.
func (a *Author) Site(pages, words int) Site {
	site := Site{}
	for i := range pages {
		site[fmt.Sprintf("p%03d.html", i)] = File(a.Page("en", words))
	}
	return site
}

// Queries are of every kind, and match pages of any author.
func Queries() []string {
	w := Word
	return []string{
		w(0), w(40), w(3) + " " + w(25) + " " + w(90), `"` + w(0) + " " + w(1) + `"`,
		"+" + w(2) + " -" + w(9), w(5) + " AND (" + w(20) + " OR " + w(30) + ")",
		w(7)[:3] + "*", "title:" + w(1), w(4) + " tag:t1",
	}
}
