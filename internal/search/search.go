package search

import (
	"slices"

	"github.com/sievelet/sievelet/internal/query"
)

// search takes a request through its steps. The result is void if the pass has stalled.
func (p *pass) search() *Result {
	q, result := p.request, &Result{TotalExact: true}
	tree := p.parse(q.Text)
	if p.stalled() {
		return nil
	}
	p.prepareMeasure()
	r := p.newRanker()
	pl := &plan{root: selection{r.left}}
	switch {
	case tree != nil:
		pl, tree, result.CorrectedQuery = p.planAndCorrect(tree)
	case q.Filter == nil && q.SortKey == "":
		result.Facets = p.countFacets(r.left)
		return result
	}

	cut := r.rank(pl)
	if pl.isNarrow && r.lacking() > 0 && !p.stalled() {
		pl = p.makePlan(tree, true, false)
		cut = r.rank(pl)
	}
	if p.stalled() {
		return nil
	}
	// From here on nothing depends on the hits' text, so it is asked for together
	// with the lists' tails and the facets.
	result.Hits = p.present(r.hits, pl)
	if (cut || pl.isNarrow) && (q.Exhaustive || len(r.hits) == 0 || p.hasFacets()) {
		if pl.isNarrow {
			pl = p.makePlan(tree, true, false)
		}
		cut = false
		r.findAll(pl.root)
	}
	if q.SortKey != "" && !p.stalled() {
		result.Hits = p.present(p.sortByKey(r.matched, r.depth, pl.root), pl)
	}
	result.Total, result.TotalExact = r.matched.count(), !cut && !pl.isNarrow && !pl.isPartial
	result.Facets = p.countFacets(r.matched)
	return result
}

// planAndCorrect returns a narrow plan, its tree, and the query's text if it was corrected.
func (p *pass) planAndCorrect(tree *query.Node) (*plan, *query.Node, string) {
	pl := p.makePlan(tree, false, p.request.Correct && p.request.Tree == nil)
	if pl.corrections == nil {
		return pl, tree, ""
	}
	text := corrected(p.request.Text, pl.corrections)
	if mended := p.parse(text); mended != nil {
		pl, tree = p.makePlan(mended, false, false), mended
	}
	return pl, tree, text
}

func (p *pass) parse(text string) *query.Node {
	if p.request.Tree != nil {
		return p.request.Tree
	}
	tree, err := query.Parse(text, func(key string) bool {
		for _, s := range p.shards {
			if slices.Contains(s.info.Filters, key) {
				return true
			}
		}
		return false
	})
	if err != nil {
		p.err = queryError(err)
	}
	return tree
}

// corrected applies corrections, which the planner may have met in any order.
func corrected(text string, corrections []correction) string {
	order := newTop(len(corrections))
	for i, c := range corrections {
		order.offer(int32(i), float32(c.start))
	}
	for _, next := range order.sorted() {
		c := corrections[next.page()]
		text = text[:c.start] + c.word + text[c.end:]
	}
	return text
}
