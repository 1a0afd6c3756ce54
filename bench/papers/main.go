// Papers measures the claims of the papers behind Sievelet, each against the plain
// alternative, and prints Markdown.
//
//	go run ./bench/papers [COLLECTION...]
//
// It uses two of Debian's manuals. A collection is a folder of judged queries:
// docs.jsonl with id, title and text; queries.tsv; and qrels.txt in TREC's form.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	scratch := must(os.MkdirTemp("", "sievelet-papers"))
	defer os.RemoveAll(scratch)
	manuals := []*corpus{
		openManual(scratch, "linux", "/usr/share/doc/linux-doc-6.1/html"),
		openManual(scratch, "rust", "/usr/share/doc/rust-doc/html"),
	}
	all := manuals
	for _, dir := range os.Args[1:] {
		all = append(all, openCollection(scratch, dir))
	}
	reportFiltering(all)
	reportSizes(all)
	reportSkips(all)
	reportApproximations(all)
	reportCandidates(all)
	reportGrowth(manuals[1])
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Panic(err)
	}
	return value
}

func table(title string, columns ...string) {
	fmt.Printf("\n### %s\n\n", title)
	row(columns...)
	fmt.Println(strings.Repeat("|---", len(columns)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func percent[T ~int | ~int64 | ~float64](part, whole T) string {
	share := 100 * float64(part) / float64(whole)
	if share < 10 {
		return fmt.Sprintf("%.1f%%", share)
	}
	return fmt.Sprintf("%.0f%%", share)
}
