package inject

// A page is never parsed and written out again, which would change its quotes,
// entities and encoding. It is tokenized to find offsets, and the tags are
// spliced into its own bytes. They carry a marker, so that a later run can
// take them out and put in the ones that are right by then.

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

const (
	marker  = "data-sievelet-injected"
	element = "sievelet-search"
)

// boxScript matches each of a bundle's scripts that define the element.
var boxScript = regexp.MustCompile(`sievelet-(ui|single)\b`)

// injectedRest matches what follows the start tag of an injected element.
var injectedRest = regexp.MustCompile(`^(?:import\("[^"<]*"\))?</([a-z-]+)>`)

// Tags describes what is added to a page. Its URLs are percent-encoded.
type Tags struct {
	// Source is the script's URL, and BaseURL, if needed, the site's.
	Source, BaseURL string
	Classic         bool
}

// script returns the tag that loads the box. Like Box, it is also valid XHTML.
func (t Tags) script(isXML, hasBase bool) string {
	attributes, code := `src="`+html.EscapeString(t.Source)+`" `, ""
	switch {
	case t.Classic && hasBase:
		// It finds its bundle by its src, which the <base> would have moved by the time a deferred script ran.
	case t.Classic:
		attributes = `defer="defer" ` + attributes
	case isXML:
		// Chromium runs no module tag in an XML document.
		source := strings.ReplaceAll(t.Source, "&", "%26")
		if !strings.HasPrefix(source, "/") {
			source = "./" + source
		}
		attributes, code = "", `import("`+source+`")`
	default:
		attributes = `type="module" ` + attributes
	}
	return `<script ` + attributes + marker + `="">` + code + `</script>`
}

// Box returns the element with the given attributes.
func (t Tags) Box(attributes string) string {
	if t.BaseURL != "" {
		attributes += ` base-url="` + html.EscapeString(t.BaseURL) + `"`
	}
	return `<` + element + ` ` + attributes + `></` + element + `>`
}

// Page returns the named page with the script and a floating box, or with whichever
// of the two its author has not put there. Fragments, framesets and redirects
// come back as they are.
func Page(name string, data []byte, tags Tags) ([]byte, error) {
	text := newMarkup(data)
	if bytes.IndexByte(text.ascii[:min(len(text.ascii), 1024)], 0) >= 0 {
		return nil, errors.New("it is not a text file")
	}
	found := survey(text.ascii)
	if !found.document || found.bodiless {
		return data, nil
	}
	if found.end < 0 {
		return nil, errors.New("it ends inside a tag, a comment or a script")
	}
	edits := found.injected
	if !found.script {
		// Ahead of a <base>, a relative URL still starts from the page.
		at := found.end
		if found.base >= 0 {
			at = found.base
		}
		edits = append(edits, edit{at, at, tags.script(IsXML(name), found.base >= 0)})
	}
	if !found.box {
		edits = append(edits, edit{found.end, found.end, tags.Box(`mode="dialog" floating="" ` + marker + `=""`)})
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return a.start - b.start })
	return text.apply(edits), nil
}

// findings are what one pass over a page's tokens learns.
type findings struct {
	// document tells a whole page from a fragment that others include.
	document, bodiless bool
	// script and box are the author's own.
	script, box bool
	// injected deletes the tags of an earlier run.
	injected []edit
	// base is the offset of <base href>, and end that of the body's end, or -1.
	base, end int
}

func survey(page []byte) findings {
	found := findings{base: -1, end: -1}
	// A page without end tags takes the box at its very end, provided that a
	// tag is a tag there. The probe finds out.
	const probe = "</html>"
	tokens := html.NewTokenizer(bytes.NewReader(slices.Concat(page, []byte(probe))))
	offset, templates, inBody := 0, 0, true
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		start := offset
		offset += len(tokens.Raw())
		switch kind {
		case html.DoctypeToken:
			found.document = true
		case html.StartTagToken, html.SelfClosingTagToken:
			tag := tokens.Token()
			if kind == html.SelfClosingTagToken {
				tokens.NextIsNotRawText() // XHTML's <script/> and SVG's <title/>
			} else if tag.Data == "template" {
				templates++
			}
			if templates == 0 {
				found.note(tag, page, start, offset)
			}
		case html.EndTagToken:
			name, _ := tokens.TagName()
			switch {
			case string(name) == "template":
				templates = max(templates-1, 0)
			case templates > 0 || start > len(page) || start < len(page) && offset > len(page):
			case string(name) == "body", string(name) == "html" && inBody:
				found.end, inBody = start, false
			}
		default:
		}
	}
	return found
}

// note records the start tag at page[start:end].
func (f *findings) note(tag html.Token, page []byte, start, end int) {
	attribute := func(key string) (string, bool) {
		i := slices.IndexFunc(tag.Attr, func(a html.Attribute) bool { return a.Key == key })
		if i < 0 {
			return "", false
		}
		return tag.Attr[i].Val, true
	}
	if _, ours := attribute(marker); ours {
		if rest := injectedRest.FindSubmatch(page[min(end, len(page)):]); rest != nil && string(rest[1]) == tag.Data {
			f.injected = append(f.injected, edit{start, end + len(rest[0]), ""})
			return
		}
	}
	switch tag.Data {
	case "html", "head", "body", "title":
		f.document = true
	case "frameset":
		f.bodiless = true
	case "meta":
		name, _ := attribute("http-equiv")
		content, _ := attribute("content")
		delay, target, _ := strings.Cut(content, ";")
		if strings.EqualFold(name, "refresh") && strings.TrimSpace(delay) == "0" && target != "" {
			f.bodiless = true
		}
	case "base":
		if _, ok := attribute("href"); ok && f.base < 0 {
			f.base = start
		}
	case "script":
		source, _ := attribute("src")
		f.script = f.script || boxScript.MatchString(source)
	case element:
		f.box = true
	}
}
