package build

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/sievelet/sievelet/internal/source"
)

// Explain writes what a build would take from one page, or why it would leave
// it out. The page is named by its path, from here or from its source's folder;
// a record by its file and line, as in records.jsonl:12.
func Explain(ctx context.Context, w io.Writer, page string, sources []Source, o source.Options) error {
	tempDir, err := os.MkdirTemp("", "sievelet-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(tempDir)
	site, release, err := scan(ctx, sources, o, tempDir)
	if err != nil {
		return err
	}
	defer release()

	paths := []string{absolute(page)}
	for _, s := range sources {
		if s.FS != nil {
			paths = append(paths, absolute(filepath.Join(s.Name, page)))
		}
	}
	here := absolute(".")
	for i := range site.Items {
		origin := filepath.FromSlash(site.Origin(i))
		if !filepath.IsAbs(origin) {
			origin = filepath.Join(here, origin)
		}
		if slices.Contains(paths, origin) {
			return explainItem(ctx, w, site, i)
		}
	}
	for _, path := range paths {
		if _, err := os.Stat(path); err == nil {
			_, err := fmt.Fprintf(w, "%s\nLeft out: it is not among the pages of the sources. It lies outside them or in a folder that is skipped, "+
				"is not HTML or Markdown, or is ruled out by --include or --exclude. Name a record as FILE:LINE.\n", page)
			return err
		}
	}
	return fmt.Errorf("%s: no such page; name a file of the site, or a record as FILE:LINE", page)
}

func explainItem(ctx context.Context, w io.Writer, site *source.Site, item int) error {
	if err := site.Explain(w, item); err != nil {
		return err
	}
	document := site.Read(item).Document
	if document == nil {
		return nil
	}
	// Any earlier page may claim the URL, whatever its file is called.
	errFound := errors.New("found")
	sameURL := func(i int) (bool, int) {
		other := site.Read(i).Document
		return other != nil && other.URL == document.URL, 0
	}
	err := inOrder(ctx, item, func() func(int) (bool, int) { return sameURL }, func(i int, same bool) error {
		if !same {
			return nil
		}
		_, err := fmt.Fprintf(w, "\nBut it is %s.\n", duplicateMessage(site, i))
		return errors.Join(err, errFound)
	})
	if errors.Is(err, errFound) {
		return nil
	}
	return err
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}
