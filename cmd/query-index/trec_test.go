package main

import (
	"regexp"
	"strings"
	"testing"

	"github.com/sievelet/sievelet/internal/sitetest"
)

func TestRun(t *testing.T) {
	inBundle(t)
	want := regexp.MustCompile(`^401 Q0 D-7 1 [\d.]+ sievelet\n401 Q0 push 2 [\d.]+ sievelet\n403 Q0 heron 1 [\d.]+ sievelet\n$`)
	const clean = "# Topics\n401\totters\n402\tzzzzzz\n403\t\"herons wade\"\n"
	for _, text := range []string{clean, "\ufeff" + strings.ReplaceAll(clean, "\n", "\t\r\n\r\n")} {
		sitetest.WriteTo(t, ".", sitetest.Files("queries", text))
		if got := succeed(t, "--trec", "queries", "b"); !want.MatchString(got) {
			t.Errorf("%q gave:\n%s", text, got)
		}
	}
	sitetest.WriteTo(t, ".", sitetest.Files("trees", "1\t"+`{"op": "or", "children": ["herons", "otters"]}`))
	if got := succeed(t, "--trec", "trees", "--tree", "--limit", "2", "b"); strings.Count(got, "1 Q0 ") != 2 {
		t.Errorf("got %s", got)
	}
}

func TestBadFileOfQueries(t *testing.T) {
	inBundle(t)
	for text, want := range map[string]string{
		"1\totters\n2 herons":     "queries:2: write an ID",
		"1\totters\n\n1\therons":  "queries:3: the ID 1 is also on line 1",
		"1\totters\tand a note":   "queries:1: more than two columns",
		"\"1\"\t\"otters swim\"":  "queries:1: the ID is in quotes",
		"1\totters\n2\tcaf\xe9\n": "queries:2: unknown encoding",
		"\n":                      "queries: no queries",
	} {
		sitetest.WriteTo(t, ".", sitetest.Files("queries", text))
		if code, stdout, stderr := execute(t, "--trec", "queries", "b"); code != exitFailure || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%q: exit %d, %q, %q", text, code, stdout, stderr)
		}
	}
}
