package dom

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// MaxDepth is the deepest nesting that x/net/html accepts. Chromium flattens
// what lies deeper than the same figure.
const MaxDepth = 512

// ErrTooDeep refuses a page that passes MaxDepth.
var ErrTooDeep = fmt.Errorf("its elements nest deeper than the limit of %d; look for tags that are never closed", MaxDepth)

// Parse reads a page or a fragment. Node.Matches reports on the selectors, of
// which there may be eight; a nil one matches nothing.
func Parse(text string, selectors ...Selector) (*Tree, error) {
	t := trees.Get().(*Tree)
	if !t.parseQuickly(text) {
		if needsTooManyCopies(text) {
			return nil, ErrTooManyCopies
		}
		t.reset()
		if err := t.parseFully(text); err != nil {
			return nil, err
		}
	}
	if len(selectors) > 0 {
		t.match(selectors)
	}
	return t, nil
}

func (t *Tree) parseFully(text string) error {
	document, err := html.Parse(strings.NewReader(text))
	if err != nil {
		if strings.Contains(err.Error(), "open stack of elements") {
			return ErrTooDeep
		}
		return err
	}
	t.copyChildren(document, 0)
	return nil
}

func (t *Tree) copyChildren(from *html.Node, parent int32) {
	for c := range from.ChildNodes() {
		if c.Type != html.TextNode && c.Type != html.ElementNode {
			continue
		}
		i := int32(len(t.nodes))
		n := node{data: c.Data, parent: parent, attrs: int32(len(t.attrs)), text: c.Type == html.TextNode}
		if !n.text {
			n.data, n.foreign = lowerASCII(c.Data), c.Namespace != ""
			n.tag = atom.Lookup([]byte(n.data))
		}
		for _, a := range c.Attr {
			if a.Namespace != "" {
				a.Key = a.Namespace + ":" + a.Key
			}
			t.attrs = append(t.attrs, Attr{lowerASCII(a.Key), a.Val})
		}
		t.nodes = append(t.nodes, n)
		t.copyChildren(c, i)
		t.nodes[i].end = int32(len(t.nodes))
	}
}

func lowerASCII(s string) string {
	var lowered []byte
	for i := range len(s) {
		if 'A' <= s[i] && s[i] <= 'Z' {
			if lowered == nil {
				lowered = []byte(s)
			}
			lowered[i] += 'a' - 'A'
		}
	}
	if lowered == nil {
		return s
	}
	return string(lowered)
}
