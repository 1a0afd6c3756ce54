package search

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
