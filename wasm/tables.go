//go:build js && wasm

package main

import (
	"unsafe"

	"github.com/sievelet/sievelet/internal/words"
)

// browserTables asks the browser about Unicode, which keeps 140 KB of tables out
// of the download. web/src/worker/unicode.js answers.
type browserTables struct{}

//go:wasmimport unicode classOf
func classOf(r int32) uint32

//go:wasmimport unicode lowerOf
func lowerOf(r int32) int32

// normalize returns the size of the normal form, and writes it only if it fits.
//
//go:wasmimport unicode normalize
//go:noescape
func normalize(compose bool, text string, out unsafe.Pointer, room uint32) uint32

func (browserTables) Class(r rune) words.Class  { return words.Class(classOf(r)) }
func (browserTables) Lower(r rune) rune         { return lowerOf(r) }
func (browserTables) Decompose(s string) string { return normalForm(false, s) }
func (browserTables) Compose(s string) string   { return normalForm(true, s) }

func normalForm(compose bool, text string) string {
	for room := 2*len(text) + 8; ; {
		out := make([]byte, room)
		size := int(normalize(compose, text, unsafe.Pointer(&out[0]), uint32(room)))
		if size <= room {
			return unsafe.String(&out[0], size)
		}
		room = size
	}
}
