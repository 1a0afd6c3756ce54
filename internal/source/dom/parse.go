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

// A Selector picks elements; cascadia's selectors are such.
type Selector interface{ Match(*html.Node) bool }

// Parse reads a page or a fragment. Node.Matches reports on the selectors, of
// which there may be eight; a nil one matches nothing.
func Parse(text string, selectors ...Selector) (*Tree, error) {
	t := trees.Get().(*Tree)
	// Selectors work only on the tree of x/net/html.
	if len(selectors) == 0 && t.parseQuickly(text) {
		return t, nil
	}
	if needsTooManyCopies(text) {
		return nil, ErrTooManyCopies
	}
	t.reset()
	return t, t.parseFully(text, selectors)
}

func (t *Tree) parseFully(text string, selectors []Selector) error {
	document, err := html.Parse(strings.NewReader(text))
	if err != nil {
		if strings.Contains(err.Error(), "open stack of elements") {
			return ErrTooDeep
		}
		return err
	}
	t.copyChildren(document, 0, selectors)
	return nil
}

func (t *Tree) copyChildren(from *html.Node, parent int32, selectors []Selector) {
	for c := range from.ChildNodes() {
		if c.Type != html.TextNode && c.Type != html.ElementNode {
			continue
		}
		i := int32(len(t.nodes))
		n := node{data: c.Data, parent: parent, attrs: int32(len(t.attrs)), text: c.Type == html.TextNode}
		if !n.text {
			n.data, n.foreign = lowerASCII(c.Data), c.Namespace != ""
			n.tag = atom.Lookup([]byte(n.data))
			for k, s := range selectors {
				if s != nil && s.Match(c) {
					n.matches |= 1 << k
				}
			}
		}
		for _, a := range c.Attr {
			if a.Namespace != "" {
				a.Key = a.Namespace + ":" + a.Key
			}
			t.attrs = append(t.attrs, Attr{lowerASCII(a.Key), a.Val})
		}
		t.nodes = append(t.nodes, n)
		t.copyChildren(c, i, selectors)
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
