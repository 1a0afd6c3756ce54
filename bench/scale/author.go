//go:build unix

package main

import "math/rand/v2"

// vocabulary is of the order that Heaps' law gives for 200 million words.
const vocabulary = 1_000_000

// An author writes the same words every time. They follow Zipf's law.
type author struct {
	*rand.Rand
	ranks *rand.Zipf
	text  []byte
}

func newAuthor() *author {
	random := rand.New(rand.NewPCG(1, 0))
	return &author{Rand: random, ranks: rand.NewZipf(random, 1.1, 2.7, vocabulary-1)}
}

func (a *author) words(n int) string {
	a.text = a.text[:0]
	for range n {
		a.text = append(appendWord(a.text, a.ranks.Uint64()), ' ')
	}
	return string(a.text[:len(a.text)-1])
}

// appendWord spells a rank in syllables, so that common words are short.
func appendWord(dst []byte, rank uint64) []byte {
	const consonants, vowels = "bdfgklmnprtv", "aiou"
	for rank++; rank > 0; rank /= uint64(len(consonants) * len(vowels)) {
		dst = append(dst, consonants[rank%uint64(len(consonants))], vowels[rank/uint64(len(consonants))%uint64(len(vowels))])
	}
	return dst
}
