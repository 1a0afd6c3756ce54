package source

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"

	"github.com/andybalholm/cascadia"
	"github.com/zeebo/xxh3"
	"golang.org/x/sync/errgroup"

	"github.com/sievelet/sievelet/internal/source/dom"
)

// The places of the options' selectors in Site.selectors.
const (
	rootSelector = iota
	excludeSelector
)

// Scan lists the inputs' pages, in an order that depends only on their names.
// It fails for a bad option or an input that cannot be read at all.
func Scan(ctx context.Context, inputs []Input, o Options) (*Site, error) {
	s := &Site{urlStyle: o.URLStyle}
	if err := checkURLStyle(o.URLStyle); err != nil {
		return nil, err
	}
	if o.Language != "" && languageTag(o.Language) == "" {
		return nil, fmt.Errorf("the language %q is not a tag such as en or pt-BR", o.Language)
	}
	choice, err := newFileChoice(o.Include, o.Exclude)
	if err != nil {
		return nil, err
	}
	if s.selectors, err = compileSelectors(o); err != nil {
		return nil, err
	}

	survey := newSurvey()
	for i, given := range inputs {
		in := input{Input: given, first: len(s.Items)}
		if in.FS == nil {
			err = s.scanRecords(ctx, &in, survey)
		} else {
			skip := func(dir string) bool { return o.Skip != nil && o.Skip(i, dir) }
			if err = s.listFiles(ctx, &in, choice, skip); err == nil {
				err = s.scanFiles(ctx, &in, survey)
			}
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", printable(in.Name), cause(err))
		}
		s.inputs = append(s.inputs, in)
	}
	s.facts = survey.conclude(languageTag(o.Language))
	s.Fingerprint = s.fingerprint()
	return s, nil
}

func compileSelectors(o Options) ([]dom.Selector, error) {
	if o.RootSelector == "" && len(o.ExcludeSelectors) == 0 {
		return nil, nil
	}
	selectors := make([]dom.Selector, 2)
	for k, texts := range [][]string{rootSelector: {o.RootSelector}, excludeSelector: o.ExcludeSelectors} {
		var all cascadia.SelectorGroup
		for _, text := range texts {
			if strings.TrimSpace(text) == "" {
				continue
			}
			group, err := cascadia.ParseGroup(text)
			if err != nil {
				return nil, fmt.Errorf("%q is not a CSS selector: %w", text, err)
			}
			all = append(all, group...)
		}
		if len(all) > 0 {
			selectors[k] = all
		}
	}
	return selectors, nil
}

// scanFiles hashes and surveys the files on all cores.
func (s *Site) scanFiles(ctx context.Context, in *input, survey *survey) error {
	s.Items = append(s.Items, make([]Item, len(in.files))...)
	var next atomic.Int64
	var workers errgroup.Group
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() error {
			var buffer []byte
			for ctx.Err() == nil {
				i := int(next.Add(1)) - 1
				if i >= len(in.files) {
					break
				}
				name := in.files[i]
				data, err := readPage(in.FS, name, buffer)
				if err != nil {
					// Read will meet the fault again, and report it.
					data = []byte(err.Error())
				} else {
					buffer = data
					survey.addFile(name, data)
				}
				s.Items[in.first+i].Hash = xxh3.Hash128Seed(data, xxh3.HashString(name)).Bytes()
			}
			return ctx.Err()
		})
	}
	return workers.Wait()
}
