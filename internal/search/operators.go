package search

import "github.com/sievelet/sievelet/internal/query"

// An operand is a child of a combination.
type operand struct {
	operator
	boost float32
	// cost is about how many pages it matches.
	cost int
}

// A combination is one of Brown's and, or, sum, weighted sum and max.
type combination struct {
	op query.Op
	// conditions narrow the pages and add nothing to their scores. required come
	// cheapest first, so that the later ones skip most of their lists.
	conditions []operator
	required   []operand
	// One of optional must match, unless something is required.
	optional []operand
}

func (c *combination) evaluate(w *window, wanted bitset) *outcome {
	total := w.uniform(wanted, c.start(&w.measure))
	for _, condition := range c.conditions {
		o := condition.evaluate(w, total.matched)
		copy(total.matched, o.matched)
		w.release(o)
	}
	for _, child := range c.required {
		o := child.evaluate(w, total.matched)
		copy(total.matched, o.matched)
		c.fold(w, total, o, child.boost)
	}
	some := newBitset(w.size)
	for _, child := range c.optional {
		o := child.evaluate(w, total.matched)
		some.unite(o.matched)
		c.fold(w, total, o, child.boost)
	}
	if c.required == nil && c.optional != nil {
		total.matched.intersect(some)
	}
	return total
}

func (c *combination) start(m *measure) float32 {
	if m.ranking == Belief && c.op == query.And {
		return 1
	}
	return 0
}

// fold takes a child's scores into the total. Beliefs combine as probabilities;
// the other measures add.
func (c *combination) fold(w *window, total, child *outcome, boost float32) {
	isBelief, share := w.measure.ranking == Belief, boost
	if isBelief {
		share /= sumOfBoosts(c.required) + sumOfBoosts(c.optional)
	}
	for at := total.matched.next(0); at >= 0; at = total.matched.next(at + 1) {
		score := w.measure.absent()
		if child.matched.has(at) {
			score = child.scores[at]
		}
		switch sum := &total.scores[at]; {
		case c.op == query.Max:
			*sum = max(*sum, boost*score)
		case isBelief && c.op == query.And:
			*sum *= score
		case isBelief && c.op == query.Or:
			*sum = 1 - (1-*sum)*(1-score)
		default:
			*sum += share * score
		}
	}
	w.release(child)
}

func sumOfBoosts(operands []operand) (sum float32) {
	for _, o := range operands {
		sum += o.boost
	}
	return sum
}

// A negation matches the pages that its child does not.
type negation struct{ child operator }

func (n negation) evaluate(w *window, wanted bitset) *outcome {
	excluded := n.child.evaluate(w, wanted)
	var score float32
	if w.measure.ranking == Belief {
		score = 1 - defaultBelief
	}
	o := w.uniform(wanted, score)
	o.matched.subtract(excluded.matched)
	w.release(excluded)
	return o
}

// A selection matches pages that are known beforehand.
type selection struct{ pages bitset }

func (s selection) evaluate(w *window, wanted bitset) *outcome {
	o := w.uniform(wanted, w.measure.absent())
	o.matched.intersect(w.view(s.pages))
	return o
}
