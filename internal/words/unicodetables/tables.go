// Package unicodetables lends Go's Unicode tables to package words. It must not
// reach the engine, which borrows the browser's.
package unicodetables

import (
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/sievelet/sievelet/internal/words"
)

// Tables implements words.Tables.
type Tables struct{}

// Class sorts a character by its general category.
func (Tables) Class(r rune) words.Class {
	switch {
	case unicode.IsUpper(r) || unicode.IsTitle(r):
		return words.Upper
	case unicode.IsLetter(r):
		return words.Lower
	case unicode.IsNumber(r):
		return words.Digit
	case unicode.IsMark(r):
		return words.Mark
	}
	return words.Other
}

// Lower is the simple case mapping.
func (Tables) Lower(r rune) rune { return unicode.ToLower(r) }

// Decompose returns the normal form NFKD.
func (Tables) Decompose(s string) string { return norm.NFKD.String(s) }

// Compose returns the normal form NFC.
func (Tables) Compose(s string) string { return norm.NFC.String(s) }
