//go:build unix

// Command scale measures the indexer on large inputs, and prints the figures
// beside their targets as a Markdown table. It runs the built binary, as a user
// would, on Debian's rust-doc and linux-doc-6.1 and on input that it generates.
//
//	make binaries && go run ./bench/scale
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"strings"
)

type bench struct {
	program, rust, linux string
	records              int
	// keep is where bundles are written, and scratch is for all else.
	keep, scratch string
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.program, "build-index", ".build/bin/build-index", "the `binary` to measure")
	flag.StringVar(&b.rust, "rust", "/usr/share/doc/rust-doc/html", "the `folder` of rust-doc's pages")
	flag.StringVar(&b.linux, "linux", "/usr/share/doc/linux-doc-6.1/html", "the `folder` of linux-doc's pages")
	flag.IntVar(&b.records, "records", 1_000_000, "how many records to generate")
	flag.StringVar(&b.keep, "keep", "", "leave the bundles in this `folder`")
	parts := flag.String("parts", "rust,records,update,page", "the `measurements` to make")
	flag.Parse()
	if err := b.run(strings.Split(*parts, ",")); err != nil {
		log.Fatal("scale: ", err)
	}
}

func (b *bench) run(parts []string) (err error) {
	measures := map[string]func() error{
		"rust": b.measureRust, "records": b.measureRecords, "update": b.measureUpdate, "page": b.measurePage,
	}
	for _, part := range parts {
		if measures[part] == nil {
			return fmt.Errorf("the parts are rust, records, update and page, not %q", part)
		}
	}
	if b.records < 10 {
		return fmt.Errorf("-records must be 10 or more, not %d", b.records)
	}
	if _, err := os.Stat(b.program); err != nil {
		return fmt.Errorf("%w; run make binaries", err)
	}
	if b.scratch, err = os.MkdirTemp("", "sievelet-scale-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if b.keep == "" {
		b.keep = b.scratch
	}
	fmt.Println("| Input | Figure | Measured | Target | Met |\n|---|---|---|---|---|")
	for _, part := range parts {
		if err := measures[part](); err != nil {
			return err
		}
	}
	return nil
}

func printFigure(input, figure, measured string) {
	fmt.Printf("| %s | %s | %s | | |\n", input, figure, measured)
}

// A target is a bound on a figure, with the format that prints both.
type target struct {
	format  string
	bound   float64
	isFloor bool
}

func (t target) print(input, figure string, measured float64) {
	side, met := "at most", measured <= t.bound
	if t.isFloor {
		side, met = "at least", measured >= t.bound
	}
	verdict := "**no**"
	if met {
		verdict = "yes"
	}
	fmt.Printf("| %s | %s | %s | %s %s | %s |\n", input, figure, fmt.Sprintf(t.format, measured), side, fmt.Sprintf(t.format, t.bound), verdict)
}
