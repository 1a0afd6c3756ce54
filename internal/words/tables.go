// Package words splits text into words and folds them. The indexer and the
// engine run this same code, so it knows no language and carries no Unicode
// tables: its caller lends it some.
package words

import "unicode/utf8"

// A Class is the part of a character's general category that splitting needs.
type Class uint8

// The classes.
const (
	Other Class = iota
	Lower       // Ll, Lm and Lo
	Upper       // Lu and Lt
	Digit       // N
	Mark        // M

	// unspaced characters are words by themselves. Tables never return this class.
	unspaced
)

// Tables answers questions about characters outside ASCII.
type Tables interface {
	Class(r rune) Class
	// Lower is the simple case mapping.
	Lower(r rune) rune
	// Decompose returns the normal form NFKD, and Compose NFC.
	Decompose(s string) string
	Compose(s string) string
}

// classAt returns the class and size of the character at text[i]. The end of the
// text is Other.
func (s *Splitter) classAt(text string, i int) (Class, int) {
	if i >= len(text) {
		return Other, 0
	}
	if c := text[i]; c < utf8.RuneSelf {
		return asciiClass(c), 1
	}
	r, size := utf8.DecodeRuneInString(text[i:])
	switch {
	case isPlainSyllable(r) || isEmoji(r):
		return unspaced, size
	case isInvisible(r) || r == 'ﾞ' || r == 'ﾟ':
		return Mark, size
	}
	class := s.Tables.Class(r)
	if class == Lower && isUnspacedScript(r) {
		return unspaced, size
	}
	return class, size
}

func asciiClass(c byte) Class {
	switch {
	case c-'a' < 26:
		return Lower
	case c-'A' < 26:
		return Upper
	case c-'0' < 10:
		return Digit
	}
	return Other
}

// isPlainSyllable spares the commonest Han, kana and Hangul a question to the
// tables: they are letters, and fold to themselves.
func isPlainSyllable(r rune) bool {
	return r >= 0x4E00 && r <= 0x9FFF || r >= 0xAC00 && r <= 0xD7A3 ||
		r >= 0x3041 && r <= 0x3096 || r >= 0x30A1 && r <= 0x30FA
}

// isUnspacedScript includes Hangul, whose particles are written onto the noun.
func isUnspacedScript(r rune) bool {
	return r >= 0x0E00 && r <= 0x109F || // Thai, Lao, Tibetan, Myanmar
		r >= 0x1780 && r <= 0x17FF || // Khmer
		r >= 0x3005 && r <= 0x9FFF || // kana, Bopomofo, Han
		r >= 0xF900 && r <= 0xFAFF || r >= 0x20000 && r <= 0x3FFFF || // more Han
		r >= 0xFF66 && r <= 0xFF9D // half-width katakana
}

func isEmoji(r rune) bool {
	return r >= 0x1F300 && r <= 0x1FAFF || r >= 0x2600 && r <= 0x2767
}

// isInvisible holds for soft hyphens, joiners and variation selectors, which
// neither end a word nor belong to its spelling.
func isInvisible(r rune) bool {
	return r == 0xAD || r == 0x200C || r == 0x200D || r == 0x2060 || r >= 0xFE00 && r <= 0xFE0F
}
