package source

// A Document is one page as the index sees it, whatever it was written in.
// Its strings are valid UTF-8 with no control characters, and white space is
// collapsed to single spaces.
type Document struct {
	// URL is percent-encoded. It is relative to the site's root, with no
	// leading slash and no final index.html, or an absolute http(s) URL.
	URL   string
	Title string
	// Language is a BCP 47 tag: the page's own, or else the site's default.
	Language string
	Blocks   []Block
	// Meta is returned with a hit. It holds neither the title nor the URL.
	Meta    map[string]string
	Filters map[string][]string
	// Sort holds numbers in plain decimal, and dates as 2006-01-02 or
	// 2006-01-02T15:04:05Z.
	Sort map[string]string
}

// A Block is a paragraph, a heading or any other run of text that a browser
// sets apart from its neighbours. Its text is never empty.
type Block struct {
	Kind BlockKind
	// Level is 1 to 6 for a heading.
	Level int
	// Anchor is the id, not percent-encoded, that links to a heading or a
	// definition. It may be empty.
	Anchor string
	Text   string
	// Spans are in order and do not overlap.
	Spans []Span
}

// BlockKind says what part a block plays in its page.
type BlockKind uint8

// The kinds of block.
const (
	Paragraph BlockKind = iota
	Heading
	// Definition is the line that names what the blocks after it describe,
	// such as a dt with an id.
	Definition
)

// A Span marks the bytes [Start, End) of a block's text.
type Span struct {
	Start, End int
	// Weight is the author's, from 0 to 10, where plain text has 1. It replaces
	// the weight of the block's kind, and counts only when Weighted is set.
	Weight   float64
	Weighted bool
	// Defined marks a term that is defined in running text, as by dfn.
	Defined bool
}
