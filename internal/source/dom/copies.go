package dom

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// maxCopies bounds the one repair that can make a tree far larger than its page:
// HTML5 reopens every unclosed b, font and the like in each later paragraph.
const maxCopies = 2_000_000

// ErrTooManyCopies refuses a page that would pass maxCopies.
var ErrTooManyCopies = fmt.Errorf("its unclosed tags such as <b> and <font> would have to be reopened more than the limit of %d times; close them", maxCopies)

// needsTooManyCopies estimates the copies, as x/net/html cannot be stopped halfway.
func needsTooManyCopies(text string) bool {
	if strings.Count(text, "<")*MaxDepth < maxCopies {
		return false
	}
	// A few are open in any page, and HTML5 keeps only three that are spelled alike.
	const usual, alike = 8, 3
	unclosed, spellings := map[atom.Atom][]string{}, map[string]int{}
	open, copies := 0, 0
	z := html.NewTokenizer(strings.NewReader(text))
	for kind := z.Next(); kind != html.ErrorToken && copies <= maxCopies; kind = z.Next() {
		if kind != html.StartTagToken && kind != html.EndTagToken && kind != html.SelfClosingTagToken {
			continue
		}
		name, _ := z.TagName()
		r := rules[string(name)]
		switch list := unclosed[r.tag]; {
		case r.is(tablePart):
			// What a cell leaves open ends with it.
			clear(unclosed)
			clear(spellings)
			open = 0
		case !r.is(formatting):
			copies += max(0, open-usual)
		case r.tag == atom.A:
		case kind != html.EndTagToken:
			if tag := string(z.Raw()); spellings[tag] < alike {
				unclosed[r.tag] = append(list, tag)
				spellings[tag]++
				open++
			}
		case len(list) > 0:
			spellings[list[len(list)-1]]--
			unclosed[r.tag] = list[:len(list)-1]
			open--
		}
	}
	return copies > maxCopies
}
