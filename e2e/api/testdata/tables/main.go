// Tables prints what the indexer knows of each assigned character beyond ASCII,
// as JSON rows of [code point, class, lower case, NFKD, NFC of the NFKD].
package main

import (
	"encoding/json"
	"log"
	"os"
	"unicode"

	"github.com/sievelet/sievelet/internal/words/unicodetables"
)

func main() {
	var tables unicodetables.Tables
	var rows [][]any
	for r := rune(unicode.MaxASCII + 1); r <= unicode.MaxRune; r++ {
		if unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.P, unicode.S, unicode.Z, unicode.Cc, unicode.Cf) {
			decomposed := tables.Decompose(string(r))
			rows = append(rows, []any{r, tables.Class(r), tables.Lower(r), decomposed, tables.Compose(decomposed)})
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(rows); err != nil {
		log.Fatal(err)
	}
}
