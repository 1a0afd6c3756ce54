package dom

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"
)

// dump spells a tree without what the two parsers may differ in: how text is
// cut into nodes, the order of attributes, and white space outside the body.
func dump(n Node, out *strings.Builder) {
	if n.IsText() {
		if parent := n.Parent().Data(); parent != "html" && parent != "head" || strings.TrimSpace(n.Data()) != "" {
			out.WriteString(strings.ReplaceAll(n.Data(), "<", "&lt;"))
		}
		return
	}
	out.WriteString("<" + n.Data())
	if n.tree.nodes[n.i].foreign {
		out.WriteString("*")
	}
	byName := func(a, b Attr) int { return strings.Compare(a.Name, b.Name) }
	for _, a := range slices.SortedFunc(slices.Values(n.Attrs()), byName) {
		fmt.Fprintf(out, " %s=%q", a.Name, a.Value)
	}
	out.WriteString(">")
	for child := range n.Children() {
		dump(child, out)
	}
	out.WriteString("</>")
}

func spell(t *Tree) string {
	var out strings.Builder
	dump(t.Root(), &out)
	return out.String()
}

// agree reports whether the quick parser took the text, and fails if it then
// built another tree than x/net/html does.
func agree(t *testing.T, text string) bool {
	t.Helper()
	var quick, full Tree
	if !quick.parseQuickly(text) {
		return false
	}
	if err := full.parseFully(text); err != nil {
		t.Fatalf("%q: only the full parser refuses it: %v", text, err)
	}
	if got, want := spell(&quick), spell(&full); got != want {
		t.Fatalf("%q:\nquick %q\n full %q", text, got, want)
	}
	return true
}

var everyday = []string{
	"",
	"<!doctype html><title>A &amp; B</title><p>one<p>two",
	"<?xml version='1.0'?>\r\n<!DOCTYPE html><HTML LANG=en><head><meta charset=utf-8 /></head>\n<body class='a'>x</body></html>\n",
	"<ul><li>a<li><p>b<ul><li>c</ul></ul><dl><dt>a<dd>b<dt>c</dl>",
	"<table><col><tr><td>a<td><b>b</b><tr><th>c<tfoot><tr><td>d</table>",
	"<p>a<div>b</div></p><p><table></table>",
	"<pre>\n\na &lt; b &notit; 1 < 2</pre><textarea>\n<b></textarea>",
	`<a href="?a=1&copy=2&amp;b" title='&quot;' hidden>x</a><!-- <p> --><br/>`,
	"<script>if (a</b) '</div>'</script><noscript><p>x</noscript><style>a{}</STYLE >",
	`<svg viewBox="0 0 1 1"><title>t</title><path d="m"/></svg><math><mi>x</mi></math>`,
	"<form><select><option>a<option>b</select><button>go</button></form></span></div>",
}

func TestEverydayPagesTakeTheQuickPath(t *testing.T) {
	for _, text := range everyday {
		if !agree(t, text) {
			t.Errorf("%q was left to the full parser", text)
		}
	}
}

func TestRepairs(t *testing.T) {
	for text, want := range map[string]string{
		"<b>a<p>b</b>c":              "<b>a</><p><b>b</>c</>",
		"<table>a<tr><td>b</table>":  "a<table><tbody><tr><td>b</></></></>",
		"<p><i>a<p>b":                "<p><i>a</></><p><i>b</></>",
		"<a id=x />a<a href=y>b</a>": `<a id="x">a</><a href="y">b</>`,
	} {
		tree, err := Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := spell(tree); got != "<html><head></><body>"+want+"</></>" {
			t.Errorf("%q gives %s, want the body %s", text, got, want)
		}
		tree.Release()
	}
}

func TestDepthLimit(t *testing.T) {
	if _, err := Parse(strings.Repeat("<div>", MaxDepth-2)); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := Parse(strings.Repeat("<div>", MaxDepth-1)); !errors.Is(err, ErrTooDeep) {
		t.Errorf("past the limit: %v", err)
	}
}

func TestCopyLimit(t *testing.T) {
	var distinct strings.Builder
	for i := range 400 {
		fmt.Fprintf(&distinct, "<p><b id=%d>", i)
	}
	paragraphs := strings.Repeat("<p>text", 10000)
	if _, err := Parse(distinct.String() + paragraphs); !errors.Is(err, ErrTooManyCopies) {
		t.Errorf("400 different tags: %v", err)
	}
	if _, err := Parse(strings.Repeat("<p><b>", 400) + paragraphs); err != nil {
		t.Errorf("400 tags alike: %v", err)
	}
}

func TestSelectors(t *testing.T) {
	tree, err := Parse("<p>a<p class=x>b", nil, cascadia.MustCompile("p + .x"))
	if err != nil {
		t.Fatal(err)
	}
	for n := range tree.Root().All() {
		if n.Matches(0) || n.Matches(1) != n.HasClass("x") {
			t.Errorf("%s: matches %v and %v", n.Data(), n.Matches(0), n.Matches(1))
		}
	}
}

func TestSelectorsPickWhatTheyDoInTheFullParsersTree(t *testing.T) {
	for _, selector := range []string{":root > body > *", "li:nth-child(2) p", "td ~ td", ":empty", "[href$=b]", "svg > path", "dt:last-of-type", "p:contains(two)", "table:has(b)", "input, option:not(:first-child)"} {
		s, found := cascadia.MustCompile(selector), 0
		for _, text := range append([]string{"<b><p>two</b><i>"}, everyday...) {
			var got, want []string
			document, _ := html.Parse(strings.NewReader(text))
			for _, n := range s.MatchAll(document) {
				want = append(want, n.Data)
			}
			tree, err := Parse(text, s)
			if err != nil {
				t.Fatal(err)
			}
			for n := range tree.Root().All() {
				if n.Matches(0) {
					got = append(got, n.Data())
				}
			}
			tree.Release()
			if found += len(want); !slices.Equal(got, want) {
				t.Errorf("%s in %q: got %v, want %v", selector, text, got, want)
			}
		}
		if found == 0 {
			t.Errorf("%s matches in no page", selector)
		}
	}
}

// soup makes markup from choices. Random bytes would seldom spell a tag.
func soup(choices []byte) string {
	names := strings.Fields(`p p div span a b li ul dd dt dl h1 h2 table table tr td td th tbody thead caption col colgroup
		pre form button select option optgroup svg math mi path title desc style script textarea hr br input
		html head body meta ruby rt dialog search x-y section noscript iframe label`)
	others := []string{"x", " ", "\n", "&amp;", "<!--c-->", "<!doctype html>", "<", "&#10;", "<![CDATA[x]]>"}
	var out strings.Builder
	for ; len(choices) >= 2; choices = choices[2:] {
		name := names[int(choices[1])%len(names)]
		switch choices[0] % 8 {
		case 0, 1, 2:
			out.WriteString("<" + name + ">")
		case 3:
			out.WriteString("<" + name + " id=i />")
		case 4, 5:
			out.WriteString("</" + name + ">")
		default:
			out.WriteString(others[int(choices[1])%len(others)])
		}
	}
	return out.String()
}

func TestParsersAgreeOnTagSoup(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const rounds = 100000
	taken := 0
	for range rounds {
		choices := make([]byte, 2*random.IntN(10))
		for i := range choices {
			choices[i] = byte(random.Uint32())
		}
		if agree(t, "<body>"[:6*random.IntN(2)]+soup(choices)) {
			taken++
		}
	}
	if taken < rounds/5 {
		t.Errorf("only %d of %d were compared", taken, rounds)
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range everyday {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		agree(t, text)
		agree(t, "<body>"+soup([]byte(text)))
	})
}
