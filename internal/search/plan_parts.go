package search

import (
	"strings"

	"github.com/sievelet/sievelet/internal/query"
	"github.com/sievelet/sievelet/internal/words"
)

// partsOf returns the runs of an identifier. A run that is alone, or that the
// site lacks, gives way to its humps.
func (b *bagBuilder) partsOf(u *unit, isFound bool) (parts []unit) {
	piece := func(t words.Token) unit {
		word := b.splitter.Fold(t.In(u.node.Text))
		part := unit{node: u.node, token: t, word: word, sense: b.resolve(word)}
		if t.End == u.token.End && !isFound {
			part.completions = b.extend(word, u.reach)
		}
		return part
	}
	first := 0
	for i, t := range append(u.inner[:len(u.inner):len(u.inner)], u.token) {
		if t.Kind == words.Part {
			continue
		}
		humps := u.inner[first:min(i, len(u.inner))]
		if first = i + 1; t.Kind != words.Run {
			continue
		}
		if t != u.token {
			if run := piece(t); len(humps) == 0 || run.exists() || run.completions != nil {
				parts, humps = append(parts, run), nil
			}
		}
		for _, hump := range humps {
			parts = append(parts, piece(hump))
		}
	}
	return parts
}

// addParts reports whether the site has every part.
func (b *bagBuilder) addParts(parts []unit, boost float32, implied evidence) (rarity float32, hasAll bool) {
	if parts == nil {
		return 0, false
	}
	c := compound{implied: implied}
	hasAll = true
	first := len(b.terms)
	for i := range parts {
		bit := b.newBit()
		partRarity := b.addWord(&parts[i], boost, bit, bit)
		c.parts, rarity, hasAll = c.parts|bit, rarity+partWorth*partRarity, hasAll && partRarity > 0
	}
	b.compounds = append(b.compounds, c)
	// When the identifier is the whole query, a page that has every part has the rarest.
	if rarest := rarestVital(b.terms[first:]); rarest != nil && len(b.units) == 1 && c.parts&matchBit == 0 {
		for i := first; i < len(b.terms); i++ {
			b.terms[i].role = supporting
		}
		rarest.role = vital
	}
	return rarity, hasAll
}

// addMember finds Vec::push on the page that has Vec in its title and defines push,
// though a page of reference seldom writes the two together.
func (b *bagBuilder) addMember(path string, boost, rarity float32, whole evidence) {
	names := strings.Split(strings.ReplaceAll(path, "::", "."), ".")
	if len(names) < 2 || names[len(names)-1] == "" {
		return // the path was too long to be kept whole
	}
	owner, member := b.resolve(names[len(names)-2]), b.resolve(names[len(names)-1])
	var titles, definitions term
	inTitle := source{weight: boost * max(rarity, b.measure.rarity(owner.pages)), proves: b.newBit()}
	for _, inTitle.list = range inField(owner.lists, query.TitleField) {
		titles.add(inTitle)
	}
	defined := source{weight: boost * max(rarity, b.measure.rarity(member.pages)), proves: b.newBit(), inexact: true}
	for shard := range b.scope {
		b.addWordNames(&definitions, shard, member, nil, defined)
	}
	if both := inTitle.proves | defined.proves; titles.sources != nil && definitions.sources != nil && both&matchBit == 0 {
		b.terms = append(b.terms, titles, definitions)
		b.compounds = append(b.compounds, compound{both, whole})
		b.names = append(b.names, definitions.sources...)
	}
}
