package search

import (
	"math"
	"slices"

	"github.com/sievelet/sievelet/internal/plainjson"
)

// sortByKey returns the first matches in the order of the request's sort key.
// Pages without the key come last.
func (p *pass) sortByKey(matched bitset, depth int, root operator) []ranked {
	if depth == 0 {
		return nil
	}
	unsorted := matched.clone()
	var order []int32
	for _, key := range p.firstKeys(unsorted, depth) {
		n := len(key)
		order = append(order, int32(key[n-4])<<24|int32(key[n-3])<<16|int32(key[n-2])<<8|int32(key[n-1]))
	}
	for page := unsorted.next(0); page >= 0 && len(order) < depth; page = unsorted.next(page + 1) {
		order = append(order, page)
	}

	wanted := newBitset(p.pageEnd)
	for _, page := range order {
		wanted.add(page)
	}
	var pages []int32
	var scores []float32
	p.sweep(root, wanted, func(page int32, score float32) { pages, scores = append(pages, page), append(scores, score) })
	hits := make([]ranked, len(order))
	for i, page := range order {
		if hits[i] = rank(page, 0); len(pages) == len(order) {
			at, _ := slices.BinarySearch(pages, page)
			hits[i] = rank(page, scores[at])
		}
	}
	return hits
}

// firstKeys returns strings that sort as their pages should, each ending in its
// page's number. It takes the pages that have a value out of unsorted.
func (p *pass) firstKeys(unsorted bitset, depth int) (keys []string) {
	isNumeric := true
	for _, s := range p.scope {
		c := s.column(p.request.SortKey, true)
		isNumeric = isNumeric && (c == nil || c.Numeric)
	}
	trim := func() {
		slices.Sort(keys)
		keys = keys[:min(len(keys), depth)]
	}
	var key []byte
	var worst string
	for _, s := range p.scope {
		p.values(s, s.column(p.request.SortKey, true), func(value []byte, pages []int32) {
			key = key[:0]
			for _, page := range pages {
				if page += s.base; !unsorted.has(page) {
					continue
				}
				if unsorted.remove(page); len(key) == 0 {
					key = appendSortKey(key, value, isNumeric, p.request.Descending)
				}
				whole := append(key, byte(page>>24), byte(page>>16), byte(page>>8), byte(page))
				if worst == "" || string(whole) < worst {
					if keys = append(keys, string(whole)); len(keys) >= 2*depth {
						trim()
						worst = keys[depth-1]
					}
				}
			}
		})
	}
	trim()
	return keys
}

func appendSortKey(key, value []byte, isNumeric, descending bool) []byte {
	if isNumeric {
		number, _ := plainjson.ParseNumber(string(value))
		// A float's bits sort as it does once the sign, or a negative one whole, is flipped.
		bits := math.Float64bits(number) | 1<<63
		if number < 0 {
			bits = ^math.Float64bits(number)
		}
		for shift := 56; shift >= 0; shift -= 8 {
			key = append(key, byte(bits>>shift))
		}
	} else {
		key = append(append(key, value...), 0)
	}
	for i := 0; i < len(key) && descending; i++ {
		key[i] = ^key[i]
	}
	return key
}
