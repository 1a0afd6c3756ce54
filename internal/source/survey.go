package source

import (
	"bytes"
	"fmt"
	"maps"
	"path"
	"slices"
	"sync"

	"github.com/zeebo/xxh3"

	"github.com/sievelet/sievelet/internal/source/dom"
)

// facts are all that reading one page needs to know of the others. Each is a
// majority's or a template's doing, so that editing a page seldom changes one.
type facts struct {
	// marked says that some page has a marked body.
	marked bool
	// language is the default.
	language string
	// languageFolders are the folders named for their pages' language.
	languageFolders map[string]string
	names           siteNames
}

func (f *facts) fingerprint() string {
	return fmt.Sprintf("%016x", xxh3.Hash(fmt.Appendf(nil, "%v %q %q %q", f.marked, f.language, f.languageFolders, f.names)))
}

// A survey gathers the facts from a glance at each page.
type survey struct {
	mu     sync.Mutex
	marked bool
	// languages counts the pages that declare each, and undeclared the rest by folder.
	languages  map[string]int
	undeclared map[string]int
	folders    map[string]bool
	titles     titleCounts
}

func newSurvey() *survey {
	return &survey{languages: map[string]int{}, undeclared: map[string]int{}, folders: map[string]bool{}, titles: newTitleCounts()}
}

// addFile keeps no part of data.
func (s *survey) addFile(name string, data []byte) {
	var h head
	marked := false
	if IsMarkdown(name) {
		h.language = markdownLanguage(data)
	} else {
		h = readHead(data)
		marked = !s.isMarked() && hasMarkedBody(name, data)
	}

	s.mu.Lock()
	defer s.mu.Unlock()
	s.marked = s.marked || marked
	s.titles.add(h.title)
	s.folders[path.Dir(name)] = true
	if h.language == "" {
		s.undeclared[path.Dir(name)]++
	} else {
		s.languages[h.language]++
	}
}

func (s *survey) isMarked() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.marked
}

// hasMarkedBody parses only the rare page that could have one, which may yet
// merely write about the attribute.
func hasMarkedBody(name string, data []byte) bool {
	if unit, _ := detectUnit(data); unit == oneByte && !mentionsBody(data, "-body") && !mentionsBody(data, "-BODY") {
		return false
	}
	text, _, err := decodeHTML(name, data)
	if err != nil {
		return false
	}
	tree, err := dom.Parse(text)
	if err != nil {
		return false
	}
	defer tree.Release()
	return len(markedBodies(tree.Root())) > 0
}

func mentionsBody(data []byte, suffix string) bool {
	for {
		before, after, found := bytes.Cut(data, []byte(suffix))
		if !found {
			return false
		}
		product := before[max(0, len(before)-len("sievelet")):]
		if bytes.EqualFold(product, []byte("sievelet")) || bytes.EqualFold(product, []byte("pagefind")) {
			return true
		}
		data = after
	}
}

func (s *survey) conclude(language string) facts {
	f := facts{marked: s.marked, language: language, names: s.titles.names()}
	all := facts{languageFolders: findLanguageFolders(slices.Collect(maps.Keys(s.folders)))}
	// Only the folders that some page relies on are kept, to keep the fingerprint still.
	f.languageFolders = map[string]string{}
	for dir, pages := range s.undeclared {
		if folder := all.languageFolder(dir); folder != "" {
			f.languageFolders[folder] = all.languageFolders[folder]
			s.languages[f.languageFolders[folder]] += pages
		}
	}
	if f.language == "" {
		f.language = commonestLanguage(s.languages)
	}
	return f
}
