// Package dom parses HTML by the rules of HTML5 into a compact, read-only tree
// of elements and text. It knows nothing of what a page means, nor of encodings.
package dom

import (
	"iter"
	"strings"
	"sync"

	"golang.org/x/net/html/atom"
)

// A Tree holds its nodes in document order, so that a subtree is a range.
type Tree struct {
	nodes []node
	attrs []Attr
}

type node struct {
	// data is an element's name, or the text.
	data string
	tag  atom.Atom
	// end is the first node after this one's descendants.
	parent, end int32
	// An element's attributes start at attrs and end where the next node's start.
	attrs   int32
	text    bool
	foreign bool
	matches uint8
}

// An Attr has its name in lower case and its character references resolved.
type Attr struct{ Name, Value string }

// A Node is an element or a run of text.
type Node struct {
	tree *Tree
	i    int32
}

var trees = sync.Pool{New: func() any { return new(Tree) }}

// maxPooledNodes keeps one huge page from holding its memory for a whole build.
const maxPooledNodes = 1 << 17

// Release gives the tree's memory to a later Parse. Strings taken from the tree
// stay valid; its nodes do not.
func (t *Tree) Release() {
	if cap(t.nodes) <= maxPooledNodes {
		t.reset()
		trees.Put(t)
	}
}

func (t *Tree) reset() {
	clear(t.nodes)
	clear(t.attrs)
	t.nodes, t.attrs = t.nodes[:0], t.attrs[:0]
}

// Root returns the html element, which every tree has.
func (t *Tree) Root() Node { return Node{t, 0} }

// Len returns the number of nodes.
func (t *Tree) Len() int { return len(t.nodes) }

// Exists is false for the zero Node.
func (n Node) Exists() bool { return n.tree != nil }

// Range returns the positions [from, to) of n and its descendants in document order.
func (n Node) Range() (from, to int) { return int(n.i), int(n.tree.nodes[n.i].end) }

// Contains reports whether other is n or lies inside it.
func (n Node) Contains(other Node) bool { return n.i <= other.i && other.i < n.tree.nodes[n.i].end }

// IsText tells text from an element.
func (n Node) IsText() bool { return n.tree.nodes[n.i].text }

// Data returns an element's name in lower case, or a text node's text.
func (n Node) Data() string { return n.tree.nodes[n.i].data }

// Tag is zero for text, for an unknown element, and for the elements of SVG and
// MathML other than svg and math themselves.
func (n Node) Tag() atom.Atom {
	d := &n.tree.nodes[n.i]
	if d.foreign && d.tag != atom.Svg && d.tag != atom.Math {
		return 0
	}
	return d.tag
}

// Matches reports whether the element matched that selector of those given to Parse.
func (n Node) Matches(selector int) bool { return n.tree.nodes[n.i].matches>>selector&1 != 0 }

// Attrs returns the attributes, which the caller must not change.
func (n Node) Attrs() []Attr {
	t := n.tree
	if int(n.i)+1 == len(t.nodes) {
		return t.attrs[t.nodes[n.i].attrs:]
	}
	return t.attrs[t.nodes[n.i].attrs:t.nodes[n.i+1].attrs]
}

// Lookup returns an attribute's value and whether it is there.
func (n Node) Lookup(name string) (string, bool) {
	for _, a := range n.Attrs() {
		if a.Name == name {
			return a.Value, true
		}
	}
	return "", false
}

// Get returns an attribute's value, or "".
func (n Node) Get(name string) string {
	value, _ := n.Lookup(name)
	return value
}

// HasClass reports whether the element has that class.
func (n Node) HasClass(class string) bool {
	for c := range strings.FieldsSeq(n.Get("class")) {
		if c == class {
			return true
		}
	}
	return false
}

// Parent returns the zero Node for the root.
func (n Node) Parent() Node {
	if n.i == 0 {
		return Node{}
	}
	return Node{n.tree, n.tree.nodes[n.i].parent}
}

// Children yields the nodes directly inside n.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		nodes := n.tree.nodes
		for i := n.i + 1; i < nodes[n.i].end && yield(Node{n.tree, i}); {
			i = nodes[i].end
		}
	}
}

// All yields n and everything inside it, in document order.
func (n Node) All() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i, end := n.i, n.tree.nodes[n.i].end; i < end && yield(Node{n.tree, i}); {
			i++
		}
	}
}

// Text returns all the text inside n as it stands, scripts and all.
func (n Node) Text() string {
	var text strings.Builder
	for d := range n.All() {
		if d.IsText() {
			text.WriteString(d.Data())
		}
	}
	return text.String()
}
