package source

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"github.com/sievelet/sievelet/internal/source/dom"
)

// markdown passes raw HTML through, as generators do, so that it is read by the same rules.
var markdown = goldmark.New(
	goldmark.WithExtensions(extension.Table, extension.Strikethrough, extension.TaskList, extension.Linkify,
		extension.Footnote, extension.DefinitionList),
	goldmark.WithParserOptions(parser.WithHeadingAttribute()),
	goldmark.WithRendererOptions(html.WithUnsafe()),
)

// Rendered is a Markdown page as a preview shows it.
type Rendered struct {
	// URL and Title are those of the page's Document. Language is empty unless
	// the page names one.
	URL, Title, Language string
	// HTML is the body, whose headings have the ids that the index links to.
	HTML string
}

// RenderMarkdown renders the file at name, a slash-separated path from the site's root.
func RenderMarkdown(name string, data []byte, urlStyle string) (Rendered, error) {
	r := &reading{site: &Site{urlStyle: urlStyle}, name: name}
	body, _, err := r.renderMarkdown(data)
	if err != nil {
		return Rendered{}, fmt.Errorf("%s: %w", printable(name), err)
	}
	r.readRendered(body)
	return Rendered{URL: r.doc.URL, Title: cmp.Or(r.doc.Title, titleFromURL(r.doc.URL)), Language: r.doc.Language, HTML: body}, nil
}

func (r *reading) readMarkdown(data []byte) {
	body, isDraft, err := r.renderMarkdown(data)
	switch {
	case err != nil:
		r.refuse(leftMalformed, err)
	case isDraft:
		r.leaveOut(leftDraft, "its front matter says that it is not published")
	default:
		r.readRendered(body)
	}
}

// renderMarkdown applies the front matter and returns the rest as HTML.
func (r *reading) renderMarkdown(data []byte) (body string, isDraft bool, err error) {
	file, err := r.decode(decodeText(data, ""))
	if err != nil {
		return "", false, err
	}
	matter, prose, err := splitFrontMatter(unixLines(file))
	if err != nil {
		return "", false, err
	}
	r.applyFrontMatter(matter)
	if prose, err = stripTemplates(prose, 1+strings.Count(matter.text, "\n"), hasExtension(r.name, ".mdx")); err != nil {
		return "", false, err
	}
	source := []byte(prose)
	document := markdown.Parser().Parse(text.NewReader(source))
	assignHeadingIDs(document, source)
	var out bytes.Buffer
	err = markdown.Renderer().Render(&out, source, document)
	return out.String(), r.isDraft(matter), err
}

// readRendered takes all of the text: Markdown has no layout around it, so
// neither the root selector nor other pages' marked bodies concern it.
func (r *reading) readRendered(body string) {
	p := r.parse("<!doctype html><body>"+body, r.site.selectors)
	if p == nil {
		return
	}
	defer p.tree.Release()
	p.authored = true
	roots := markedBodies(p.body)
	if len(roots) == 0 {
		roots = []dom.Node{p.body}
	}
	w := p.walk(roots)
	r.trace.note("content", "")
	r.doc.Blocks = w.blocks
	// A generator shows the front matter's title as the h1, so it is one here too.
	hasH1 := slices.ContainsFunc(w.blocks, func(b Block) bool { return b.Level == 1 })
	if r.doc.Title != "" && !hasH1 {
		r.doc.Blocks = slices.Insert(w.blocks, 0, Block{Kind: Heading, Level: 1, Text: r.doc.Title})
	}
	p.takeFields(w)
}

// markdownLanguage returns the language that a file's front matter names, or "".
func markdownLanguage(data []byte) string {
	file, _, _ := decodeText(data, "")
	matter, _, _ := splitFrontMatter(unixLines(file))
	language, _ := new(reading).setting(matter, "lang", "language")
	return languageTag(language)
}
