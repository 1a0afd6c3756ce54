package search

import "slices"

func (p *pass) facetKeys() (keys []string) {
	for _, s := range p.scope {
		for _, key := range s.info.Filters {
			if p.request.Facets == nil || slices.Contains(p.request.Facets, key) {
				keys = append(keys, key)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

func (p *pass) hasFacets() bool { return len(p.facetKeys()) > 0 }

// countFacets leaves out the values, and the keys, that no matching page has.
func (p *pass) countFacets(matched bitset) (facets []Facet) {
	for _, key := range p.facetKeys() {
		var values []FacetValue
		for _, s := range p.scope {
			values = p.countValues(s, key, matched, values)
		}
		if values != nil {
			facets = append(facets, Facet{key, values})
		}
	}
	return facets
}

// countValues merges a shard's counts with those of the shards before it.
func (p *pass) countValues(s *shard, key string, matched bitset, earlier []FacetValue) (merged []FacetValue) {
	p.values(s, s.column(key, false), func(value []byte, pages []int32) {
		count := 0
		for _, page := range pages {
			if matched.has(s.base + page) {
				count++
			}
		}
		for len(earlier) > 0 && earlier[0].Value <= string(value) {
			if earlier[0].Value == string(value) {
				count += earlier[0].Count
			} else {
				merged = append(merged, earlier[0])
			}
			earlier = earlier[1:]
		}
		if count > 0 {
			merged = append(merged, FacetValue{string(value), count})
		}
	})
	return append(merged, earlier...)
}
