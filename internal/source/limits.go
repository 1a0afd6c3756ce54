package source

import "fmt"

// The limits, as docs/content.md states them. That of nesting is dom.MaxDepth.
const (
	// maxPageBytes bounds a file or a record.
	maxPageBytes = 64 << 20
	// maxFrontMatterBytes is apart because YAML takes far longer than HTML to read.
	maxFrontMatterBytes = 1 << 20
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

var errTooLarge = fmt.Errorf("it is larger than the limit of %d MB for a page; split it or exclude it", maxPageBytes>>20)
