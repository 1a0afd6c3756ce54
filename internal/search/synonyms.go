package search

import (
	"strings"

	"github.com/sievelet/sievelet/internal/query"
)

// A synonymGroup is words and phrases that each find the others.
type synonymGroup []synonym

type synonym struct {
	node *query.Node
	// key is its folded words, with spaces for hyphens too.
	key string
	// word is set if it is one.
	word string
}

func (e *Engine) addSynonyms(texts []string) {
	var group synonymGroup
	for _, text := range texts {
		s := synonym{node: &query.Node{Op: query.Word, Text: text}}
		units := e.appendUnits(nil, s.node, false)
		for _, u := range units {
			s.key += unhyphenated(u.word) + " "
		}
		if len(units) == 1 {
			s.word = units[0].word
		}
		if units != nil {
			group = append(group, s)
		}
	}
	e.synonyms = append(e.synonyms, group)
}

func unhyphenated(word string) string { return strings.ReplaceAll(word, "-", " ") }

func (b *bagBuilder) findSynonyms() {
	for _, group := range b.synonyms {
		for i := range b.units {
			for typed := range group {
				if n := b.spells(b.units[i:], &group[typed]); n > 0 {
					b.offerSynonyms(b.units[i:i+n], group, typed)
					break
				}
			}
		}
	}
}

// spells returns how many of the units make up a synonym, or zero.
func (b *bagBuilder) spells(units []unit, s *synonym) int {
	for _, t := range units[0].stems {
		// The test of the prefix spares fetching the stem of every synonym.
		if s.word != "" && strings.HasPrefix(s.word, t.text[:len(t.text)-1]) && sameStems(units[0].sense, b.resolve(s.word)) {
			return 1
		}
	}
	rest, ok := s.key, true
	for i := 0; i < len(units) && ok; i++ {
		if rest, ok = strings.CutPrefix(rest, unhyphenated(units[i].word)+" "); rest == "" {
			return i + 1
		}
	}
	return 0
}

func (b *bagBuilder) offerSynonyms(units []unit, group synonymGroup, typed int) {
	for i, s := range group {
		switch {
		case i == typed:
		case s.word != "":
			other := b.resolve(s.word)
			for j := 0; j < len(units) && other.exists(); j++ {
				units[j].synonyms = append(units[j].synonyms, other)
			}
		default:
			node := *s.node
			node.Field = units[0].node.Field
			if t := b.phrase(&node, 1); t.pages > 0 {
				b.seek(&sought{pattern: t})
				b.phrases = append(b.phrases, operand{operator: t, boost: synonymWorth})
				units[0].hasPhrase = true
			}
		}
	}
}
