package search

// A ranker finds hits in stages, each of which follows all that came before. The
// stages do not depend on how many hits are wanted, so paging loses and repeats none.
type ranker struct {
	*pass
	// left is the allowed pages that no stage has matched.
	left, matched bitset
	hits          []ranked
	// depth is how many hits are wanted.
	depth int
}

func (p *pass) newRanker() *ranker {
	q := p.request
	r := &ranker{pass: p, left: p.livePages(), matched: newBitset(p.pageEnd)}
	r.depth = min(min(q.Offset, p.pageEnd)+min(q.Limit, p.pageEnd), p.pageEnd)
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
	if cut && r.lacking() > 0 {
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
		r.stats.Accumulators++
		r.matched.add(page)
		best.offer(page, score)
	})
	r.endStage(best.sorted())
}

// findAll adds the matches that no stage found, without scoring them where it can.
func (r *ranker) findAll(root operator) {
	b, isFlat := root.(*bag)
	if !isFlat || b.compounds != nil {
		r.sweep(root, r.left, func(page int32, _ float32) { r.matched.add(page) })
		return
	}
	found := newBitset(r.pageEnd)
	for _, t := range b.terms {
		for _, s := range t.sources {
			if s.proves&matchBit != 0 {
				r.addPages(found, s.list, s.Count)
			}
		}
	}
	found.intersect(r.left)
	r.matched.unite(found)
}

// addPages reads a list from its head, until it has had at least so many pages.
func (p *pass) addPages(pages bitset, l list, least int) {
	for i := 0; i < len(l.Groups) && least > 0; i++ {
		for _, posting := range p.decode(l, &l.Groups[i]) {
			pages.add(l.shard.base + posting.Page)
		}
		least -= int(l.Groups[i].Count)
	}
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
		r.addPages(pages, l, most)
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
