package source

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A line gathers text as a Document holds it: valid, with single spaces between
// words and none at the ends, and with no control or layout characters.
type line struct {
	text []byte
	// gap says that a space is owed before the next character.
	gap bool
}

// colourCode comes with pasted terminal output. Its tail would join the next word.
var colourCode = regexp.MustCompile(`^\x1b\[[0-9;]{0,40}[mK]`)

func (l *line) reset() { l.text, l.gap = l.text[:0], false }

func (l *line) write(s string) {
	for i := 0; i < len(s); {
		start := i
		for i < len(s) && (s[i]-'!' <= '~'-'!' || s[i] == ' ' && i > start && i+1 < len(s) && s[i+1]-'!' <= '~'-'!') {
			i++
		}
		if i == start {
			if s[i] == '\x1b' {
				if length := len(colourCode.FindString(s[i:])); length > 0 {
					i += length
					continue
				}
			}
			r, size := utf8.DecodeRuneInString(s[i:])
			i += size
			if r <= ' ' || unicode.IsSpace(r) || unicode.IsControl(r) || r == utf8.RuneError && size == 1 {
				l.gap = true
				continue
			}
			if isInvisible(r) {
				continue
			}
		}
		if l.gap && len(l.text) > 0 {
			l.text = append(l.text, ' ')
		}
		l.text, l.gap = append(l.text, s[start:i]...), false
	}
}

// isInvisible holds for hints about line breaks, which would cut a word in two,
// and for the bidirectional controls, whose reach an excerpt would not respect.
func isInvisible(r rune) bool {
	return r == '\u00ad' || r == '\u200b' || r == '\u2060' || r == '\ufeff' ||
		'\u202a' <= r && r <= '\u202e' || '\u2066' <= r && r <= '\u2069'
}

// clean returns a copy of s as a line would hold it.
func clean(s string) string {
	l := line{text: make([]byte, 0, len(s))}
	l.write(s)
	return string(l.text)
}

// printable makes a file's name or a message safe for a terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || isInvisible(r) {
			return utf8.RuneError
		}
		return r
	}, s)
}

// shorten cuts s to at most limit bytes, ellipsis included.
func shorten(s string, limit int) string {
	if len(s) <= limit {
		return s
	}
	end := limit - len("…")
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return strings.TrimRight(s[:end], " ") + "…"
}

func joinBlocks(blocks []Block) string {
	texts := make([]string, len(blocks))
	for i, b := range blocks {
		texts[i] = b.Text
	}
	return strings.Join(texts, " ")
}
