package sievelet_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"testing/fstest"

	"github.com/sievelet/sievelet"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func Example() {
	ctx := context.Background()
	site := fstest.MapFS{ // or os.DirFS("public")
		"otters.html": {Data: []byte("<h1>Otters</h1><p>Otters swim in rivers.</p>")},
		"herons.md":   {Data: []byte("# Herons\n\nHerons wade.")},
	}
	dir, err := os.MkdirTemp("", "bundle")
	check(err)
	defer os.RemoveAll(dir)

	report, err := sievelet.Build(ctx, dir, sievelet.BuildOptions{}, sievelet.Pages(site))
	check(err)
	fmt.Println(report.Pages, "pages")

	index, err := sievelet.Open(os.DirFS(dir))
	check(err)
	result, err := index.Search(ctx, "swimming", sievelet.SearchOptions{})
	check(err)
	for _, hit := range result.Hits {
		fmt.Println(hit.URL, hit.Excerpt)
	}
	// Output:
	// 2 pages
	// /otters.html Otters <mark>swim</mark> in rivers.
}

func ExampleRecords() {
	rows := func(yield func(sievelet.Record, error) bool) {
		for _, name := range []string{"otter", "heron"} { // or the rows of a database
			if !yield(sievelet.Record{URL: "/animals/" + name, Title: name, Content: "Lives by the river."}, nil) {
				return
			}
		}
	}
	dir, err := os.MkdirTemp("", "bundle")
	check(err)
	defer os.RemoveAll(dir)

	report, err := sievelet.Build(context.Background(), dir, sievelet.BuildOptions{Update: true}, sievelet.Records(rows))
	check(err)
	fmt.Println(report.Pages, "pages")
	// Output: 2 pages
}

// animals builds a bundle for the examples below.
func animals() (dir string, index *sievelet.Index) {
	dir, err := os.MkdirTemp("", "bundle")
	check(err)
	_, err = sievelet.Build(context.Background(), dir, sievelet.BuildOptions{}, sievelet.JSONLines(strings.NewReader(`
		{"url": "/otter", "content": "Otters swim in rivers.", "filters": {"class": "mammal"}, "sort": {"kg": 9}}
		{"url": "/vole", "content": "Voles dig by rivers and swim.", "filters": {"class": "mammal"}, "sort": {"kg": 0.2}}
		{"url": "/heron", "content": "Herons wade in rivers.", "filters": {"class": "bird"}, "sort": {"kg": 1.5}}`)))
	check(err)
	index, err = sievelet.Open(os.DirFS(dir))
	check(err)
	return dir, index
}

func printURLs(result *sievelet.Result, err error) {
	check(err)
	for _, hit := range result.Hits {
		fmt.Println(hit.URL)
	}
}

func ExampleIndex_Search() {
	dir, index := animals()
	defer os.RemoveAll(dir)

	printURLs(index.Search(context.Background(), "river", sievelet.SearchOptions{
		Filters: sievelet.Filters{"kg": sievelet.Filters{"lt": 5}},
		Sort:    "kg",
	}))
	// Output:
	// /vole
	// /heron
}

func ExampleIndex_SearchTree() {
	dir, index := animals()
	defer os.RemoveAll(dir)

	swimThenRiver := sievelet.Tree{Op: "ordered", Distance: 2, Children: []sievelet.Tree{{Text: "swim"}, {Text: "river"}}}
	printURLs(index.SearchTree(context.Background(), swimThenRiver, sievelet.SearchOptions{}))
	// Output: /otter
}

func ExampleIndex_Suggest() {
	dir, index := animals()
	defer os.RemoveAll(dir)

	words, err := index.Suggest(context.Background(), "riv", sievelet.SuggestOptions{})
	check(err)
	fmt.Println(words)
	// Output: [rivers]
}

func ExampleIndex_Contents() {
	dir, index := animals()
	defer os.RemoveAll(dir)

	fmt.Printf("%+v\n", index.Contents())
	// Output: {Pages:3 Languages:[en] Filters:[class] Sorts:[kg]}
}

func ExampleOpenBundles() {
	dir, _ := animals()
	defer os.RemoveAll(dir)

	index, err := sievelet.OpenBundles(
		sievelet.Bundle{FS: os.DirFS(dir), BaseURL: "/v1/"},
		sievelet.Bundle{FS: os.DirFS(dir), BaseURL: "/v2/", Weight: 2},
	)
	check(err)
	printURLs(index.Search(context.Background(), "heron", sievelet.SearchOptions{}))
	// Output:
	// /v2/heron
	// /v1/heron
}
