package indexfmt

import (
	"cmp"
	"maps"
	"slices"
)

// modelTokens bounds the model, which every visitor downloads.
const modelTokens = 4000

// A Sample counts tokens of the text that is to be stored.
type Sample struct {
	counts  map[string]*int
	strings int
}

// AddHeader counts the strings of a header.
func (s *Sample) AddHeader(h *Header) {
	s.add(h.URL, h.Title, "")
	s.add(h.Meta...)
}

// AddPassage counts the strings of a passage.
func (s *Sample) AddPassage(p *Passage) {
	if s.add(p.Text); p.Opens {
		s.add(p.Anchor, p.Heading)
	}
}

func (s *Sample) add(texts ...string) {
	if s.counts == nil {
		s.counts = map[string]*int{}
	}
	for _, text := range texts {
		s.strings++
		eachToken(text, func(token string) {
			count := s.counts[token]
			if count == nil {
				count = new(int)
				s.counts[string([]byte(token))] = count // a copy, so that the page can go
			}
			*count++
		})
	}
}

// An Encoder writes text under a model. It is safe for concurrent use.
type Encoder struct {
	tokens      map[string]codeword
	letters     [256]codeword
	end, escape codeword
	// Model is what a reader needs, as the root stores it.
	Model []byte
}

type codeword struct {
	bits   uint32
	length uint8
}

func (w *BitWriter) codeword(c codeword) { w.Bits(uint64(c.bits), uint(c.length)) }

// Encoder chooses the tokens that save most, and makes the codes.
func (s *Sample) Encoder() *Encoder {
	saving := func(token string) int { return (*s.counts[token] - 1) * (len(token) + 1) }
	ranked := slices.SortedFunc(maps.Keys(s.counts), func(a, b string) int {
		return cmp.Or(saving(b)-saving(a), cmp.Compare(a, b))
	})
	tokenWeights := map[string]int{endToken: s.strings, escapeToken: 0}
	var letterCounts [256]int
	for _, token := range ranked {
		spelled := *s.counts[token]
		if spelled > 1 && len(token) <= maxTokenBytes && len(tokenWeights) < modelTokens {
			tokenWeights[token], spelled = spelled, 1
		} else {
			tokenWeights[escapeToken] += spelled
		}
		for _, b := range []byte(token + "\x00") {
			letterCounts[b] += spelled
		}
	}
	letterWeights := map[string]int{}
	for b, count := range letterCounts {
		letterWeights[string([]byte{byte(b)})] = count
	}

	e := &Encoder{}
	var w BitWriter
	alphabet, letters := writeCode(&w, letterWeights)
	for _, letter := range alphabet {
		w.Bits(uint64(letter[0]), 8)
		e.letters[letter[0]] = letters[letter]
	}
	var tokens []string
	tokens, e.tokens = writeCode(&w, tokenWeights)
	e.end, e.escape = e.tokens[endToken], e.tokens[escapeToken]
	previous := ""
	for _, token := range tokens {
		shared := SharedPrefix(previous, token)
		w.Gamma(shared + 1)
		e.spell(&w, token[shared:])
		previous = token
	}
	e.Model = w.Bytes()
	return e
}

// writeCode makes a canonical code, and returns its symbols in order with their codewords.
func writeCode(w *BitWriter, weights map[string]int) ([]string, map[string]codeword) {
	symbols := slices.SortedFunc(maps.Keys(weights), func(a, b string) int {
		return cmp.Or(weights[b]-weights[a], cmp.Compare(a, b))
	})
	sorted := make([]int, len(symbols))
	for i, symbol := range symbols {
		sorted[i] = weights[symbol]
	}
	var h huffman
	for _, length := range huffmanLengths(sorted) {
		h.counts[length]++
	}
	h.write(w)

	codewords := make(map[string]codeword, len(symbols))
	code, rest := uint32(0), symbols
	for length, count := range h.counts {
		slices.Sort(rest[:count]) // so that they front-code well
		for _, symbol := range rest[:count] {
			codewords[symbol] = codeword{code, uint8(length)}
			code++
		}
		code, rest = code<<1, rest[count:]
	}
	return symbols, codewords
}

func (e *Encoder) spell(w *BitWriter, token string) {
	for _, b := range []byte(token) {
		w.codeword(e.letters[b])
	}
	w.codeword(e.letters[0])
}

// texts encodes strings, which are valid UTF-8 without NUL, into whole bytes.
func (e *Encoder) texts(w *BitWriter, texts ...string) []byte {
	w.Reset()
	for _, text := range texts {
		eachToken(text, func(token string) {
			if c, ok := e.tokens[token]; ok {
				w.codeword(c)
			} else {
				w.codeword(e.escape)
				e.spell(w, token)
			}
		})
		w.codeword(e.end)
	}
	return w.Bytes()
}
