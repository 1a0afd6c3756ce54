package search

import "math/bits"

// A bitset is a set of pages. At a bit a page, it is the only memory of a search
// that grows with the site.
type bitset []uint64

func newBitset(pages int) bitset { return make(bitset, (pages+63)/64) }

func (b bitset) has(page int32) bool { return b[page>>6]>>(page&63)&1 != 0 }
func (b bitset) add(page int32)      { b[page>>6] |= 1 << (page & 63) }
func (b bitset) remove(page int32)   { b[page>>6] &^= 1 << (page & 63) }

func (b bitset) clone() bitset { return append(bitset(nil), b...) }

func (b bitset) intersect(other bitset) {
	for i := range b {
		b[i] &= other[i]
	}
}

func (b bitset) unite(other bitset) {
	for i := range b {
		b[i] |= other[i]
	}
}

func (b bitset) subtract(other bitset) {
	for i := range b {
		b[i] &^= other[i]
	}
}

func (b bitset) count() int {
	n := 0
	for _, word := range b {
		n += bits.OnesCount64(word)
	}
	return n
}

// next returns the first member from page on, or -1.
func (b bitset) next(page int32) int32 {
	for int(page>>6) < len(b) {
		if word := b[page>>6] >> (page & 63); word != 0 {
			return page + int32(bits.TrailingZeros64(word))
		}
		page = page | 63 + 1
	}
	return -1
}

// hasBetween reports whether a member lies from first to last, which may reach
// outside the set.
func (b bitset) hasBetween(first, last int32) bool {
	if last < 0 {
		return false
	}
	page := b[:min(len(b), int(last>>6)+1)].next(max(first, 0))
	return page >= 0 && page <= last
}
