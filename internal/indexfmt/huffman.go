package indexfmt

const maxHuffmanBits = 24

// A huffman is a canonical code. Symbols are numbered by rising code length, so
// the number of codes of each length defines it.
type huffman struct {
	counts [maxHuffmanBits + 1]int
	// A code of n bits, followed by any bits to make maxHuffmanBits, is under
	// limits[n]. Adding offsets[n] to the code gives its symbol.
	limits, offsets [maxHuffmanBits + 1]int
	// shortest is the least length of the codes that start with each byte.
	shortest [256]uint8
	symbols  int
}

// huffmanLengths returns the code length for each weight. They are sorted, heaviest first.
func huffmanLengths(weights []int) []int {
	n := len(weights)
	for shift := 0; ; shift++ {
		// Leaves are taken from the light end, and joined nodes in the order they were made.
		weight, parent := make([]int, n, 2*n), make([]int, 2*n-1)
		for i, w := range weights {
			weight[i] = w>>shift + 1
		}
		for leaf, joined := n-1, n; len(weight) < 2*n-1; {
			sum := 0
			for range 2 {
				pick := joined
				if leaf >= 0 && (joined == len(weight) || weight[leaf] <= weight[joined]) {
					pick = leaf
					leaf--
				} else {
					joined++
				}
				sum, parent[pick] = sum+weight[pick], len(weight)
			}
			weight = append(weight, sum)
		}
		depths := make([]int, 2*n-1)
		for i := 2*n - 3; i >= 0; i-- {
			depths[i] = depths[parent[i]] + 1
		}
		// Otherwise flatter weights make a shallower tree.
		if depths[n-1] <= maxHuffmanBits {
			return depths[:n]
		}
	}
}

// prepare derives the decoding tables, and reports whether the counts make a whole code.
func (h *huffman) prepare() bool {
	code := 0
	for n := 1; n <= maxHuffmanBits; n++ {
		h.offsets[n] = h.symbols - code
		h.symbols += h.counts[n]
		if code += h.counts[n]; code > 1<<n {
			return false
		}
		h.limits[n] = code << (maxHuffmanBits - n)
		code <<= 1
	}
	n := 1
	for b := range h.shortest {
		for n < maxHuffmanBits && b<<(maxHuffmanBits-8) >= h.limits[n] {
			n++
		}
		h.shortest[b] = uint8(n)
	}
	return h.limits[maxHuffmanBits] == 1<<maxHuffmanBits
}

func (h *huffman) write(w *BitWriter) {
	for _, count := range h.counts[1:] {
		w.Gamma(count + 1)
	}
}

func (h *huffman) read(r *BitReader) {
	for n := 1; n <= maxHuffmanBits; n++ {
		h.counts[n] = r.Gamma() - 1
	}
	if !h.prepare() {
		r.fail()
	}
}

func (r *BitReader) symbol(h *huffman) int {
	if r.count < maxHuffmanBits {
		r.fill()
	}
	next := int(r.window >> (64 - maxHuffmanBits))
	n := uint(h.shortest[r.window>>56])
	for next >= h.limits[n] {
		n++
	}
	r.drop(n)
	return next>>(maxHuffmanBits-n) + h.offsets[n]
}
