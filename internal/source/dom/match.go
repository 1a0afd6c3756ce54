package dom

import (
	"slices"
	"sync"

	"golang.org/x/net/html"
)

// A Selector picks elements; cascadia's selectors are such.
type Selector interface{ Match(*html.Node) bool }

// A mirror is a Tree in the form that selectors take.
type mirror struct {
	nodes []html.Node
	attrs []html.Attribute
}

var mirrors = sync.Pool{New: func() any { return new(mirror) }}

// match notes which selectors each element matches.
func (t *Tree) match(selectors []Selector) {
	m := mirrors.Get().(*mirror)
	m.copy(t)
	for i := range t.nodes {
		for k, s := range selectors {
			if s != nil && !t.nodes[i].text && s.Match(&m.nodes[i]) {
				t.nodes[i].matches |= 1 << k
			}
		}
	}
	if cap(m.nodes) <= maxPooledNodes {
		clear(m.nodes)
		clear(m.attrs)
		mirrors.Put(m)
	}
}

func (m *mirror) copy(t *Tree) {
	m.nodes = slices.Grow(m.nodes[:0], len(t.nodes))[:len(t.nodes)]
	m.attrs = slices.Grow(m.attrs[:0], len(t.attrs))
	for _, a := range t.attrs {
		m.attrs = append(m.attrs, html.Attribute{Key: a.Name, Val: a.Value})
	}
	document := &html.Node{Type: html.DocumentNode}
	for i, from := range t.nodes {
		to, parent := &m.nodes[i], &m.nodes[from.parent]
		to.Type, to.Data, to.DataAtom = html.ElementNode, from.data, from.tag
		to.Attr = m.attrs[from.attrs:][:len(Node{t, int32(i)}.Attrs())]
		if from.text {
			to.Type = html.TextNode
		}
		if i == 0 {
			parent = document
		}
		parent.AppendChild(to)
	}
}
