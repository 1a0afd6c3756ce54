package preview

import (
	"strings"
	"testing"
)

var markdownSite = map[string]string{
	"README.md":        "# Home\n",
	"guide/_index.md":  "---\ntitle: The <guide>\n---\nAn overview.\n",
	"guide/set up.md":  "# Set-up\n\n## First steps\n\n[Back](../README.md#home) ![A plan](plan.svg) [Here](#first-steps) [Away](https://example.com/plan.svg)\n",
	"guide/plan.svg":   "<svg/>",
	"guide/old.md":     "---\nurl: /elsewhere/new/\n---\n# Moved\n",
	"guide/renamed.md": "---\nslug: other\n---\n# Renamed\n",
}

func TestMarkdownOpensAtItsIndexedURL(t *testing.T) {
	for style, ending := range map[string]string{"html": ".html", "directory": "/"} {
		t.Run(style, func(t *testing.T) {
			v := visit(t, Options{Sites: []string{folder(t, markdownSite)}, URLStyle: style})
			v.expect("/", 200, "Home</h1>", boxScript, "<sievelet-search")
			v.expect("/guide/", 200, "<h1>The &lt;guide&gt;</h1>", "An overview.")
			v.expect("/guide", 302, "to /guide/.")
			v.expect("/elsewhere/new/", 200, "Moved</h1>")
			v.expect("/guide/other"+ending, 200, "Renamed</h1>")
			v.expect("/guide/set%20up.md", 302, "to /guide/set%20up"+ending+".")
			w := v.expect("/guide/set%20up"+ending, 200, `id="first-steps"`,
				`href="/README.md#home"`, `src="/guide/plan.svg"`, `href="#first-steps"`, `href="https://example.com/plan.svg"`)
			if strings.Count(w.Body.String(), "<h1") != 1 {
				t.Errorf("the title is repeated:\n%s", w.Body)
			}
		})
	}
}

func TestMarkdownRendersAsPeopleSaveIt(t *testing.T) {
	v := visit(t, Options{Sites: []string{folder(t, map[string]string{
		"bom.md":   "\ufeff---\r\ntitle: Café\r\n---\r\nText.\r\n",
		"utf16.md": "\xff\xfe#\x00 \x00C\x00a\x00f\x00\xe9\x00",
	})}})
	v.expect("/bom.html", 200, "Café</h1>")
	v.expect("/utf16.html", 200, "Café</h1>")
}
