package search

import (
	"slices"

	"github.com/sievelet/sievelet/internal/query"
)

func (p *pass) search() *Result {
	result := &Result{TotalExact: true}
	tree := p.parse(p.request.Text)
	if p.stalled() {
		return nil
	}
	p.prepareMeasure()
	r := p.newRanker()
	var pl *plan
	if tree == nil {
		pl = &plan{root: selection{r.left}}
	} else if pl = p.makePlan(tree, false, p.request.Correct && p.request.Tree == nil); pl.corrections != nil {
		result.CorrectedQuery = corrected(p.request.Text, pl.corrections)
		if tree = p.parse(result.CorrectedQuery); tree != nil {
			pl = p.makePlan(tree, false, false)
		}
	}
	if p.stalled() {
		return nil
	}
	if tree == nil && p.request.Filter == nil && p.request.SortKey == "" {
		result.Facets = p.countFacets(r.left)
		return result
	}

	cut := r.rank(pl)
	if pl.isNarrow && r.wantsMore() {
		pl = p.makePlan(tree, true, false)
		cut = r.rank(pl)
	}
	if p.request.SortKey != "" && !p.stalled() {
		r.hits = p.sortByKey(r.matched, r.depth, pl.root)
	}
	if p.stalled() {
		return nil
	}
	result.Total, result.TotalExact = r.matched.count(), !cut && !pl.isNarrow && !pl.isPartial
	result.Facets = p.countFacets(r.matched)
	result.Hits = p.present(r.hits[min(p.request.Offset, len(r.hits)):], pl)
	return result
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

// A ranker finds hits in stages, each of which follows all that came before. The
// stages do not depend on how many hits are wanted, so paging loses and repeats none.
type ranker struct {
	*pass
	// left is the allowed pages that no stage has matched.
	left, matched bitset
	hits          []ranked
	// depth is how many hits are wanted. wantsAll is set if every match must be found.
	depth    int
	wantsAll bool
}

func (p *pass) newRanker() *ranker {
	q := p.request
	r := &ranker{pass: p, left: p.livePages(), matched: newBitset(p.pageEnd)}
	r.depth = min(min(q.Offset, p.pageEnd)+min(q.Limit, p.pageEnd), p.pageEnd)
	r.wantsAll = q.Exhaustive || q.SortKey != "" || p.hasFacets()
	if q.Filter != nil {
		if pages := p.selectPages(q.Filter); pages != nil {
			r.left.intersect(pages)
		}
	}
	return r
}

func (r *ranker) lacking() int {
	if r.request.SortKey != "" {
		return 0
	}
	return r.depth - len(r.hits)
}

func (r *ranker) wantsMore() bool { return !r.stalled() && (r.wantsAll || r.lacking() > 0) }

// rank reports whether it left matching pages unfound.
func (r *ranker) rank(pl *plan) (cut bool) {
	b, isFlat := pl.root.(*bag)
	switch {
	case r.stalled():
	case r.lacking() == 0:
		cut = true
	case isFlat:
		cut = r.rankFlat(b)
	default:
		var candidates bitset
		candidates, cut = r.candidates(pl)
		r.rankAmong(pl.root, candidates)
	}
	if cut && (r.wantsMore() || len(r.hits) == 0 && !r.stalled()) {
		r.rankAmong(pl.root, r.left)
		return false
	}
	return cut
}

func (r *ranker) rankFlat(b *bag) (cut bool) {
	cut = r.accumulate(b, r.left)
	best, cells := newTop(max(r.lacking(), rerankedPages)), r.scratch.accumulators.cells
	for i := range cells {
		if score, matches := r.scoreCell(b, &cells[i]); matches {
			r.matched.add(cells[i].page)
			best.offer(cells[i].page, score)
		}
	}
	hits := best.sorted()
	if r.measure.isBM25 && !r.stalled() {
		r.rewardProximity(b, hits[:min(len(hits), rerankedPages)])
	}
	r.endStage(hits)
	return cut
}

func (p *pass) scoreCell(b *bag, c *cell) (score float32, matches bool) {
	s := p.shardOf(c.page)
	score, matches = b.score(&p.measure, c, s, c.page-s.base)
	return s.weight * score, matches
}

func (r *ranker) rankAmong(root operator, pages bitset) {
	if r.stalled() {
		return
	}
	best := newTop(r.lacking())
	r.sweep(root, pages, func(page int32, score float32) {
		r.matched.add(page)
		best.offer(page, score)
	})
	r.endStage(best.sorted())
}

// endStage lowers a later stage's scores where need be, so that scores never rise.
func (r *ranker) endStage(hits []ranked) {
	r.left.subtract(r.matched)
	for _, hit := range hits[:min(len(hits), r.lacking())] {
		if n := len(r.hits); n > 0 {
			hit = rank(hit.page(), min(hit.score(), r.hits[n-1].score()))
		}
		r.hits = append(r.hits, hit)
	}
}

// candidates returns the pages of the short lists and of the heads of the long
// ones, as in Brown's Chapter 4. If no list is long, it returns every page.
func (r *ranker) candidates(pl *plan) (pages bitset, cut bool) {
	var lists []list
	for _, s := range pl.sought {
		lists = append(s.appendLists(lists), s.titles...)
	}
	for _, name := range pl.names {
		lists = append(lists, name.list)
	}
	most := r.request.TopPages
	for _, l := range lists {
		cut = cut || l.Count > most
	}
	if !cut || most == 0 || r.request.Exhaustive {
		return r.left, false
	}
	pages = newBitset(r.pageEnd)
	for _, l := range lists {
		for i, taken := 0, 0; i < len(l.Groups) && taken < most; i++ {
			for _, posting := range r.decode(l, &l.Groups[i]) {
				pages.add(l.shard.base + posting.Page)
			}
			taken += int(l.Groups[i].Count)
		}
	}
	pages.intersect(r.left)
	return pages, true
}

func (t *pattern) appendLists(lists []list) []list {
	for _, child := range t.children {
		lists = child.appendLists(lists)
	}
	return append(lists, t.lists...)
}
