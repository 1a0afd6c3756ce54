package indexfmt

import "unicode/utf8"

// Text is stored as in Zobel and others' Section 3.1: as words and the gaps
// between them, under a Huffman code. One space between two words is implied.
// The model is bounded, and a token outside it is spelled under a second code.

// Two tokens that no text has, since UTF-8 never uses the byte 0xFF.
const (
	endToken    = ""
	escapeToken = "\xff"
)

const maxTokenBytes = 32

// A Model decodes a segment's text.
type Model struct {
	tokens, letters huffman
	// alphabet maps the symbols of letters to bytes. Zero ends a spelling.
	alphabet [256]byte
	// The token with the symbol i is spellings[bounds[i]:bounds[i+1]].
	spellings []byte
	bounds    []int32
}

// isWordByte judges a token by its first byte. Characters from U+2000 up, which
// are punctuation, symbols and ideographs, are not words.
func isWordByte(b byte) bool { return b|0x20-'a' < 26 || b-'0' < 10 || b >= 0x80 && b < 0xE2 }

// eachToken cuts text into words, stretches of ASCII between them, and other characters.
func eachToken(text string, visit func(token string)) {
	for start := 0; start < len(text); {
		first, end := text[start], start+1
		switch {
		case isWordByte(first):
			for end < len(text) && isWordByte(text[end]) {
				end++
			}
			visit(text[start:end])
			if end+1 < len(text) && text[end] == ' ' && isWordByte(text[end+1]) {
				end++
			}
		case first < utf8.RuneSelf:
			for end < len(text) && text[end] < utf8.RuneSelf && !isWordByte(text[end]) {
				end++
			}
			visit(text[start:end])
		default:
			for end < len(text) && !utf8.RuneStart(text[end]) {
				end++
			}
			visit(text[start:end])
		}
		start = end
	}
}

func parseModel(data []byte) (*Model, bool) {
	m := &Model{}
	r := NewBitReader(data, 0)
	m.letters.read(&r)
	for i := range m.alphabet {
		m.alphabet[i] = byte(r.Bits(8))
	}
	m.tokens.read(&r)
	if r.Failed() || m.letters.symbols != len(m.alphabet) || m.tokens.symbols > r.left() {
		return nil, false
	}
	m.bounds = make([]int32, 1, m.tokens.symbols+1)
	m.spellings = make([]byte, 0, 3*len(data))
	for previous := 0; len(m.bounds) <= m.tokens.symbols; {
		start, shared := len(m.spellings), r.Gamma()-1
		if shared > min(start-previous, maxTokenBytes) || r.Failed() {
			return nil, false
		}
		m.spellings = m.spell(append(m.spellings, m.spellings[previous:previous+shared]...), &r)
		if len(m.spellings)-start > maxTokenBytes {
			return nil, false
		}
		m.bounds, previous = append(m.bounds, int32(len(m.spellings))), start
	}
	return m, !r.Failed()
}

func (m *Model) spell(dst []byte, r *BitReader) []byte {
	for !r.Failed() {
		b := m.alphabet[r.symbol(&m.letters)]
		if b == 0 {
			break
		}
		dst = append(dst, b)
	}
	return dst
}

// text reads one string. The caller asks r whether that failed.
func (m *Model) text(r *BitReader) string {
	out := make([]byte, 0, min(max(r.left(), 0)/2, 1500))
	for afterWord := false; !r.Failed(); {
		symbol := r.symbol(&m.tokens)
		token := m.spellings[m.bounds[symbol]:m.bounds[symbol+1]]
		if len(token) > 0 && token[0] == escapeToken[0] {
			var buffer [64]byte
			token = m.spell(buffer[:0], r)
		}
		if len(token) == 0 {
			break
		}
		isWord := isWordByte(token[0])
		if isWord && afterWord {
			out = append(out, ' ')
		}
		out, afterWord = append(out, token...), isWord
	}
	return string(out)
}
