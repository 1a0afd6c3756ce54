package sitetest

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/sievelet/sievelet/internal/host"
	"github.com/sievelet/sievelet/internal/search"
)

// Search opens the bundle in dir and returns every page that matches a query as
// typed, in any language.
func Search(t testing.TB, dir, query string) *search.Result {
	t.Helper()
	index, err := host.Open(host.Location{Name: dir, FS: os.DirFS(dir)})
	Must(t, err)
	r := search.NewRequest()
	r.Text, r.Language, r.Limit = query, search.AllLanguages, 1000
	r.Exhaustive, r.Complete, r.Correct = true, false, false
	result, err := index.Search(t.Context(), r)
	Must(t, err)
	return result
}

// URLs lists the hits of a result, separated by spaces.
func URLs(result *search.Result) string {
	var urls []string
	for _, hit := range result.Hits {
		urls = append(urls, hit.URL)
	}
	return strings.Join(urls, " ")
}

// Contains fails the test unless a text or an error has every part.
func Contains(t testing.TB, textOrError any, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if text := fmt.Sprint(textOrError); !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

// PromisedFlags fails the test unless a command has just the flags of a list,
// with the types there, and its manual names each.
func PromisedFlags(t testing.TB, flags *pflag.FlagSet, manualPath string, promised map[string]string) {
	t.Helper()
	manual, err := os.ReadFile(manualPath)
	Must(t, err)
	for name, kind := range promised {
		if flag := flags.Lookup(name); flag == nil || flag.Value.Type() != kind {
			t.Errorf("--%s, of type %s, is promised and must stay", name, kind)
		}
	}
	flags.VisitAll(func(flag *pflag.Flag) {
		if promised[flag.Name] == "" {
			t.Errorf("--%s is not among the promised flags; once released it cannot go", flag.Name)
		}
		if !strings.Contains(string(manual), "`--"+flag.Name) {
			t.Errorf("--%s is not in %s", flag.Name, manualPath)
		}
	})
}
