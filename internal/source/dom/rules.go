package dom

import (
	"strings"

	"golang.org/x/net/html/atom"
)

// traits are the classes into which HTML5's tree construction sorts elements.
type traits uint32

const (
	special traits = 1 << iota
	// scope ends the search for an open element.
	scope
	// closesP ends an open p; block also has an end tag that ends all inside it.
	closesP
	block
	heading
	formatting
	void
	// raw holds text up to its end tag; escapable resolves references in it.
	raw
	escapable
	metadata
	tablePart
	rowGroup
	// noText is a part of a table that would push text out in front of the table.
	noText
	// rare has rules that the quick parser leaves to the full one.
	rare
	// staysForeign is a name that HTML knows and that may stand in SVG or MathML;
	// hostsHTML is an element of theirs in which HTML's rules return.
	staysForeign
	hostsHTML
	// foreign is set on an open element, never on a name.
	foreign
)

type rule struct {
	tag atom.Atom
	traits
}

func (t traits) is(mask traits) bool { return t&mask != 0 }

var rules = makeRules(map[traits]string{
	special | closesP | block: `address article aside blockquote center details dir div dl fieldset figcaption figure
		footer header hgroup main menu nav ol pre section summary ul`,
	closesP | block:                         "dialog search",
	special | closesP:                       "p li dd dt form",
	special | closesP | heading:             "h1 h2 h3 h4 h5 h6",
	special | closesP | void:                "hr",
	special | block:                         "button",
	special | scope | block:                 "select",
	special | scope:                         "html",
	special:                                 "head body",
	formatting:                              "a b big code em font i s small strike strong tt u",
	special | void:                          "area br embed img input param source track wbr",
	special | void | metadata:               "base link meta",
	special | raw | metadata:                "script style noscript",
	special | raw:                           "iframe",
	special | raw | escapable:               "textarea",
	special | raw | escapable | metadata:    "title",
	special | scope | noText:                "table",
	special | scope | tablePart:             "caption td th",
	special | tablePart | noText | rowGroup: "tbody thead tfoot",
	special | tablePart | noText:            "tr colgroup",
	special | tablePart | void:              "col",
	rare: `applet basefont bgsound frame frameset image keygen listing marquee nobr noembed noframes object
		plaintext rb rtc template xmp`,
	staysForeign:             "a svg style image annotation",
	staysForeign | hostsHTML: "title desc foreignobject mi mo mn ms mtext annotation-xml",
	// These are here only to be found at the first look.
	0: "span label sup sub kbd var cite",
})

func makeRules(lists map[traits]string) map[string]rule {
	table := map[string]rule{}
	for set, list := range lists {
		for name := range strings.FieldsSeq(list) {
			table[name] = rule{atom.Lookup([]byte(name)), table[name].traits | set}
		}
	}
	return table
}

func ruleFor(name string) rule {
	if r, found := rules[name]; found {
		return r
	}
	return rule{tag: atom.Lookup([]byte(name))}
}
