package sievelet

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"github.com/sievelet/sievelet/internal/host"
	"github.com/sievelet/sievelet/internal/protocol"
	"github.com/sievelet/sievelet/internal/search"
)

// An Index searches one bundle or several. It is safe for concurrent use, reads
// only the files that a search needs, and holds none open.
//
// If a bundle is rebuilt meanwhile, each answer comes wholly from the old build
// or wholly from the new. Open it again to be sure of the new one.
type Index struct{ index *host.Index }

// A Bundle is one of several to search together.
type Bundle struct {
	// FS has the bundle's folder at its root.
	FS fs.FS
	// BaseURL comes before the paths of its pages. The default is "/".
	BaseURL string
	// Weight multiplies its scores. The default is 1.
	Weight float64
}

// Open opens the bundle whose folder is the root of fsys.
func Open(fsys fs.FS) (*Index, error) { return OpenBundles(Bundle{FS: fsys}) }

// OpenBundles opens bundles to be ranked as one list, with pooled statistics.
func OpenBundles(bundles ...Bundle) (*Index, error) {
	locations := make([]host.Location, len(bundles))
	for i, b := range bundles {
		if b.FS == nil {
			return nil, errors.New("a bundle has no FS")
		}
		locations[i] = host.Location{FS: b.FS, BaseURL: b.BaseURL, Weight: b.Weight}
		if len(bundles) > 1 {
			locations[i].Name = fmt.Sprintf("bundle %d", i+1)
		}
	}
	index, err := host.Open(locations...)
	if err != nil {
		return nil, classify(err)
	}
	return &Index{index}, nil
}

// Contents says what an index holds. Its lists are sorted.
type Contents struct {
	Pages     int
	Languages []string
	// Filters and Sorts are the keys that a search can use.
	Filters, Sorts []string
}

// Contents reads no file.
func (x *Index) Contents() Contents { return Contents(host.ContentsOf(x.index.Bundles()...)) }

// Search answers a query as a person would type it. No text is malformed.
func (x *Index) Search(ctx context.Context, query string, o SearchOptions) (*Result, error) {
	r := search.NewRequest()
	r.Text = query
	return x.search(ctx, r, o)
}

// SearchTree answers a structured query.
func (x *Index) SearchTree(ctx context.Context, tree Tree, o SearchOptions) (result *Result, err error) {
	r := search.NewRequest()
	if r.Tree, err = throughJSON(tree, protocol.ParseTree); err != nil {
		return nil, err
	}
	return x.search(ctx, r, o)
}

func (x *Index) search(ctx context.Context, r search.Request, o SearchOptions) (*Result, error) {
	if err := o.apply(&r); err != nil {
		return nil, err
	}
	result, err := x.index.Search(ctx, r)
	if err != nil {
		return nil, classify(err)
	}
	return newResult(result), nil
}

// SuggestOptions are those of [Index.Suggest], and mean what they do in [SearchOptions].
type SuggestOptions struct {
	Limit    int
	Language string
}

// Suggest returns words of the site that begin with prefix.
func (x *Index) Suggest(ctx context.Context, prefix string, o SuggestOptions) ([]string, error) {
	limit := search.NewRequest().Limit
	override(&limit, o.Limit)
	words, err := x.index.Suggest(ctx, prefix, o.Language, limit)
	return words, classify(err)
}

// throughJSON gives a value to the parser that the browser's requests meet, so
// that both mean the same and are refused alike.
func throughJSON[T any](value any, parse func([]byte) (*T, error)) (parsed *T, err error) {
	text, err := json.Marshal(value)
	if err == nil {
		parsed, err = parse(text)
	}
	if err != nil {
		return nil, failure{ErrRequest, err}
	}
	return parsed, nil
}
