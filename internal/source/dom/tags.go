package dom

import (
	"slices"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// The quick parser's rules for start and end tags.

func (p *quick) startTag(name string) bool {
	selfClosing, ok := p.attributes()
	r, top := ruleFor(name), p.top()
	switch {
	case !ok:
		return false
	case top.is(foreign):
		return !top.is(hostsHTML) && (r.tag == 0 || r.is(staysForeign)) && p.startForeign(name, r, selfClosing)
	case r.is(rare):
		return false
	case r.tag == atom.Html || r.tag == atom.Head || r.tag == atom.Body:
		return p.startFrame(r.tag)
	case !p.inBody && r.is(metadata):
		if p.enterHead(nil); p.pastHead {
			return false
		}
	default:
		p.enterBody(nil)
		if !p.makeRoom(r) {
			return false
		}
	}
	if r.tag == atom.Svg || r.tag == atom.Math {
		return p.startForeign(name, r, selfClosing)
	}

	p.push(name, r, p.attrs)
	if r.is(raw) {
		text, ok := p.rawText(name)
		if r.is(escapable) {
			text = html.UnescapeString(text)
		}
		if !ok || !p.addText(text) {
			return false
		}
	}
	if r.is(raw | void) {
		p.pop()
	}
	return true
}

func (p *quick) startForeign(name string, r rule, selfClosing bool) bool {
	p.push(name, rule{r.tag, r.traits&hostsHTML | foreign}, p.attrs)
	if selfClosing {
		p.pop()
	}
	return true
}

// startFrame takes html, head and body where they are due.
func (p *quick) startFrame(tag atom.Atom) bool {
	switch {
	case tag == atom.Html && len(p.stack) == 0:
		p.push("html", rules["html"], p.attrs)
	case tag == atom.Head && len(p.stack) <= 1 && !p.pastHead:
		p.enterHead(p.attrs)
	case tag == atom.Body && !p.inBody:
		p.enterBody(p.attrs)
	default:
		return false
	}
	return true
}

// makeRoom ends the open elements that a new one may not stand in.
func (p *quick) makeRoom(r rule) bool {
	top := p.top()
	switch {
	case r.is(tablePart):
		return p.makeRoomInTable(r)
	case top.is(noText):
		return false
	case r.tag == atom.Option:
		if top.tag == atom.Option {
			p.pop()
		}
		return true
	case top.tag == atom.Select || top.tag == atom.Option || top.tag == atom.Optgroup:
		return top.tag == atom.Select && r.tag == atom.Optgroup
	}

	switch r.tag {
	case atom.A, atom.Button, atom.Form:
		if p.find(r.tag, 0) >= 0 {
			return false
		}
	case atom.Rp, atom.Rt:
		return top.tag == atom.Ruby
	case atom.Optgroup:
		return false
	case atom.Table:
		return p.openP == 0 || p.inQuirksMode() || p.closeP()
	case atom.Li, atom.Dd, atom.Dt:
		if !p.closeListItem(r.tag) {
			return false
		}
	}
	if r.is(closesP) && !p.closeP() {
		return false
	}
	return !r.is(heading) || !p.top().is(heading)
}

func (p *quick) closeListItem(tag atom.Atom) bool {
	for i, o := range slices.Backward(p.stack) {
		if o.tag == tag || tag != atom.Li && (o.tag == atom.Dd || o.tag == atom.Dt) {
			return p.closeFrom(i)
		}
		if o.is(special) && o.tag != atom.Address && o.tag != atom.Div && o.tag != atom.P {
			break
		}
	}
	return true
}

// makeRoomInTable leaves the part's parent on top, and implies it if need be.
func (p *quick) makeRoomInTable(r rule) bool {
	var parents []string
	switch r.tag {
	case atom.Td, atom.Th:
		parents = []string{"tbody", "tr"}
	case atom.Tr:
		parents = []string{"tbody"}
	case atom.Col:
		parents = []string{"colgroup"}
	}
	place := p.find(atom.Table, 0)
	if place < 0 || p.find(atom.Select, scope) >= 0 {
		return false
	}
	for _, name := range parents {
		place++
		want := rules[name]
		if place < len(p.stack) && (p.stack[place].tag == want.tag || p.stack[place].is(want.traits&rowGroup)) {
			continue
		}
		if !p.closeFrom(place) {
			return false
		}
		p.imply(name)
	}
	return p.closeFrom(place + 1)
}

func (p *quick) endTag(name string) bool {
	if !p.inBody {
		p.leaveHead()
		return name == "head"
	}
	top := p.top()
	switch {
	case name == "body" || name == "html":
		// Whatever follows goes into the body all the same.
		return !top.is(foreign | noText)
	case name == p.tree.nodes[top.node].data:
		p.pop()
		return true
	case top.is(foreign):
		return false
	}

	r := ruleFor(name)
	switch {
	case r.is(tablePart) || r.tag == atom.Table:
		place := p.find(r.tag, 0, atom.Table)
		return place >= 0 && p.closeFrom(place)
	case top.is(noText), r.is(rare | heading), r.tag == atom.Br, r.tag == atom.Form:
		return false
	case r.is(formatting):
		return p.find(r.tag, 0) < 0
	case r.tag == atom.P:
		if p.find(atom.P, scope, atom.Button) < 0 {
			p.imply("p")
		}
		return p.closeP()
	case r.tag == atom.Li:
		return p.closeIfOpen(p.find(atom.Li, scope, atom.Ol, atom.Ul))
	case r.is(block), r.tag == atom.Dd, r.tag == atom.Dt:
		return p.closeIfOpen(p.find(r.tag, scope))
	}
	return r.tag != 0 && p.closeIfOpen(p.find(r.tag, special))
}
