package search

import "github.com/sievelet/sievelet/internal/query"

// AllLanguages, as a request's Language, searches every page.
const AllLanguages = "*"

// Ranking names a similarity measure.
type Ranking string

// The measures. The empty string is BM25.
const (
	BM25   Ranking = "bm25"
	Cosine Ranking = "cosine"
	Belief Ranking = "belief"
)

// A Request is one search. Start from NewRequest, which holds the defaults.
type Request struct {
	// Text is a typed query. Tree, when set, is searched in its place.
	Text string
	Tree *query.Node

	Limit, Offset int
	Excerpts      bool
	// Sections is the most sections that a hit links to.
	Sections int
	// Language is a BCP 47 tag or AllLanguages. The site's commonest language
	// stands in for one that it lacks.
	Language string

	Filter *Filter
	// Facets names the keys to count. Nil counts them all; empty counts none.
	Facets     []string
	SortKey    string
	Descending bool

	// Complete lets the last word be a prefix, and Correct mends unknown words.
	Complete, Correct bool
	Ranking           Ranking
	BestPassage       bool

	// Exhaustive scores every matching page, and ignores the fields below.
	Exhaustive bool
	// InsertThreshold and AddThreshold are Persin's c_ins and c_add.
	InsertThreshold, AddThreshold float64
	AccumulatorLimit              int
	// TopPages is how many of a long list's best pages become candidates of a
	// structured query.
	TopPages int
	// EliminateTerms is the share of ranked terms to ignore, commonest first.
	EliminateTerms float64
}

// FilterOp names the test that a Filter makes.
type FilterOp uint8

// The tests. The first four combine Children; the others compare the values of
// Key with Value.
const (
	All FilterOp = iota
	Any
	None
	NotAll
	Equal
	Less
	AtMost
	Greater
	AtLeast
)

// A Filter is a condition on a page's facets and sort keys. One that combines
// no children constrains nothing.
type Filter struct {
	Op         FilterOp
	Key, Value string
	Children   []Filter
}

// A Result is one page of hits.
type Result struct {
	Total      int
	TotalExact bool
	Hits       []Hit
	// Facets are sorted by key, and their values by value.
	Facets []Facet
	// CorrectedQuery is empty unless a word was corrected.
	CorrectedQuery string
	Stats          Stats
}

// A Hit is a page. Excerpt is HTML; every other string is plain text.
type Hit struct {
	URL, Title string
	Score      float64
	Excerpt    string
	// Meta holds keys and values in turn.
	Meta     []string
	Sections []Section
}

// A Section is a part of a hit's page that has its own link.
type Section struct{ URL, Title, Excerpt string }

// A Facet counts the matching pages under each value of a key.
type Facet struct {
	Key    string
	Values []FacetValue
}

// A FacetValue is a value and the number of matching pages that have it.
type FacetValue struct {
	Value string
	Count int
}

// Stats is the work that a search took. It is the same whatever was cached.
type Stats struct {
	// Postings were decoded, Accumulators held a score, and Bytes is the size of
	// the chunks that were read.
	Postings, Accumulators, Bytes int
}
