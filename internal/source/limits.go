package source

import (
	"errors"
	"fmt"

	"github.com/sievelet/sievelet/internal/source/dom"
)

// The limits, as docs/content.md states them. Package dom has those of nesting.
const (
	// maxPageBytes bounds a file or a record.
	maxPageBytes = 64 << 20
	// maxFrontMatterBytes is apart because YAML takes far longer than HTML to read.
	maxFrontMatterBytes = 1 << 20
	// goldmark's time grows with the square of these three.
	maxFootnotes   = 10_000
	maxLinksInLine = 2000
	maxLinesInRun  = 100_000
	// A title is cut rather than refused: it is often a heading left unclosed.
	maxTitleBytes = 1000
	maxURLBytes   = 8000
	// maxKeys bounds each of a page's metadata, filters and sort keys.
	maxKeys         = 100
	maxKeyBytes     = 100
	maxFilterValues = 1000
	// maxValueBytes bounds a filter's or a sort key's value.
	maxValueBytes = 1000
	maxMetaBytes  = 10000
	// maxWarnings keeps a mistake repeated all down a page from burying the others.
	maxWarnings = 20
)

var (
	errTooLarge     = fmt.Errorf("it is larger than the limit of %d MB for a page; split it or exclude it", maxPageBytes>>20)
	errTooManyNotes = fmt.Errorf("it has more footnotes than the limit of %d; split it", maxFootnotes)
	errTooManyLinks = fmt.Errorf("a line has more links than the limit of %d; break it", maxLinksInLine)
	errTooManyLines = fmt.Errorf("it has more than the limit of %d lines with no blank one between", maxLinesInRun)
)

func isOverLimit(err error) bool {
	for _, limit := range []error{errTooLarge, errTooManyNotes, errTooManyLinks, errTooManyLines, dom.ErrTooDeep, dom.ErrTooManyCopies} {
		if errors.Is(err, limit) {
			return true
		}
	}
	return false
}
