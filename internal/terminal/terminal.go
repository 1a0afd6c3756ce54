// Package terminal makes text fit for a person's terminal. It must not know what
// the text is about.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// Line returns text with nothing in it that a terminal would act on. White space
// becomes a space, and other control characters and invalid bytes U+FFFD.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\r' || r == '\t':
			return ' '
		case isControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Lines is Line for text whose line breaks and tabs are meant.
func Lines(text string) string {
	return strings.Map(func(r rune) rune {
		if isControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// JSON returns a line of JSON with the same meaning, and with escapes for the
// control characters that JSON lets stand.
func JSON(text []byte) string {
	var escaped strings.Builder
	for _, r := range string(text) {
		if r >= ' ' && isControl(r) {
			fmt.Fprintf(&escaped, `\u%04x`, r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

// isControl reports whether r is a control character, or one of those that
// reorder the text after them.
func isControl(r rune) bool {
	return unicode.IsControl(r) || r >= '\u202a' && r <= '\u202e' || r >= '\u2066' && r <= '\u2069'
}

// Count writes a number with its noun, as in "1,169 pages".
func Count(n int, noun string) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}

// Bytes writes a size in decimal units.
func Bytes(n int64) string {
	switch {
	case n < 1e3:
		return fmt.Sprintf("%d B", n)
	case n < 999_950:
		return fmt.Sprintf("%.1f KB", float64(n)/1e3)
	case n < 999_950_000:
		return fmt.Sprintf("%.1f MB", float64(n)/1e6)
	}
	return fmt.Sprintf("%.1f GB", float64(n)/1e9)
}

// A Printer writes lines that are safe whatever their arguments hold.
type Printer struct {
	W io.Writer
	// Err is the first failure to write.
	Err error
}

// IsTerminal reports whether W is a terminal that understands escape sequences.
func (p *Printer) IsTerminal() bool {
	file, isFile := p.W.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// Linef writes one line.
func (p *Printer) Linef(format string, args ...any) {
	p.Raw(Line(fmt.Sprintf(format, args...)) + "\n")
}

// Raw writes text that the caller has made safe.
func (p *Printer) Raw(text string) {
	if _, err := io.WriteString(p.W, text); p.Err == nil {
		p.Err = err
	}
}
