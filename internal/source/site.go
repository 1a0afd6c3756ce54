// Package source turns HTML, Markdown and JSON Lines into Documents: it finds a
// site's pages, and each page's URL, title, language and main content. It knows
// nothing of words, indexes or bundles, and it writes no file.
//
// Scan lists and hashes the pages, and learns the few facts that need the whole
// site. Read then takes any page alone, so an update reads only those that changed.
package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"sort"
	"strconv"
	"sync"

	"github.com/sievelet/sievelet/internal/source/dom"
)

// An Input is a folder of pages (FS) or Size bytes of JSON Lines (Records).
type Input struct {
	// Name stands for the input in messages.
	Name    string
	FS      fs.FS
	Records io.ReaderAt
	Size    int64
}

// Options choose the pages and the parts of them to take.
type Options struct {
	// Include and Exclude are globs over a file's path within its input.
	Include, Exclude []string
	// RootSelector and ExcludeSelectors are CSS selectors.
	RootSelector     string
	ExcludeSelectors []string
	// Language is that of pages which name none. The default is the site's commonest.
	Language string
	// URLStyle is "html" (the default) or "directory", for Markdown's URLs.
	URLStyle string
	// Skip, if set, is asked about each folder by its path within its input.
	Skip func(input int, dir string) bool
}

// A Site is the list of all inputs' pages. It is safe for concurrent use.
type Site struct {
	Items []Item
	// Fingerprint changes when the same item could be read differently because
	// of the other pages.
	Fingerprint string
	Warnings    []Warning

	inputs   []input
	urlStyle string
	// selectors is empty, or indexed by rootSelector and excludeSelector.
	selectors []dom.Selector
	facts
}

// An Item is a file or a record. A site may have millions, so it holds no pointer.
type Item struct {
	// Hash covers a file's path and bytes, or a record's bytes.
	Hash [16]byte
	// These place a record in its input.
	offset     int64
	size, line uint32
}

type input struct {
	Input
	// first is the input's first item, and files are its items' paths.
	first int
	files []string
	// unit is the code unit of records.
	unit codeUnit
}

// An Outcome is what became of an item.
type Outcome struct {
	// Document is nil for an item that is left out, and LeftOut then gives the
	// reason in a few words, the same for all items of the kind.
	Document *Document
	LeftOut  string
	Warnings []Warning
}

// A Warning tells of input that was not taken as it stood.
type Warning struct {
	// Origin is a file, with :LINE where that is known.
	Origin, Message string
}

// The reasons for leaving an item out.
const (
	leftUnreadable = "unreadable"
	leftMalformed  = "malformed"
	leftOverLimit  = "over a limit"
	leftRedirect   = "redirect"
	leftNoindex    = "noindex"
	leftNotFound   = "404 page"
	leftDraft      = "draft"
	leftUnmarked   = "no marked body"
	leftNoRoot     = "no match for the root selector"
	leftEmpty      = "no text"
)

// Origin names an item in messages: a file's path, or FILE:LINE for a record.
func (s *Site) Origin(i int) string {
	in := s.inputOf(i)
	if in.FS != nil {
		return in.origin(in.files[i-in.first])
	}
	return in.originAt(s.Items[i].line)
}

func (in *input) origin(name string) string {
	return printable(filepath.FromSlash(path.Join(filepath.ToSlash(in.Name), name)))
}

func (in *input) originAt(line uint32) string {
	return printable(in.Name) + ":" + strconv.Itoa(int(line))
}

func (s *Site) inputOf(i int) *input {
	return &s.inputs[sort.Search(len(s.inputs), func(k int) bool { return s.inputs[k].first > i })-1]
}

// Read takes an item's document. What goes wrong is a warning, never an error.
func (s *Site) Read(i int) Outcome { return s.read(i, nil).Outcome }

// A reading is the work on one item.
type reading struct {
	Outcome
	site   *Site
	origin string
	// name is the file's path within its input; a record has none.
	name string
	doc  Document
	// trace is nil unless the reading is to be explained.
	trace *trace
}

func (s *Site) read(i int, t *trace) *reading {
	in := s.inputOf(i)
	r := &reading{site: s, origin: s.Origin(i), trace: t}
	if in.FS == nil {
		r.readRecord(in, s.Items[i])
	} else {
		r.name = in.files[i-in.first]
		r.readFile(in.FS)
	}
	if r.LeftOut == "" {
		r.finish()
	}
	return r
}

// pageBuffers spare the collector a copy of the whole site. No string of an
// Outcome may share a page's memory.
var pageBuffers = sync.Pool{New: func() any { return new([]byte) }}

const maxPooledBytes = 4 << 20

func (r *reading) readFile(fsys fs.FS) {
	buffer := pageBuffers.Get().(*[]byte)
	defer pageBuffers.Put(buffer)
	data, err := readPage(fsys, r.name, *buffer)
	if cap(data) <= maxPooledBytes {
		*buffer = data
	}
	switch {
	case err != nil:
		r.refuse(leftUnreadable, err)
	case IsMarkdown(r.name):
		r.readMarkdown(data)
	default:
		r.readHTML(data)
	}
}

// finish fills in what the item did not say of itself.
func (r *reading) finish() {
	d := r.doc
	if len(d.Blocks) == 0 && d.Title == "" && len(d.Meta) == 0 {
		r.leaveOut(leftEmpty, "it has neither a title nor any text")
		return
	}
	if d.Title == "" {
		d.Title = titleFromURL(d.URL)
		r.trace.note("title", "from the URL")
	}
	d.Title = shorten(d.Title, maxTitleBytes)
	if d.Language == "" {
		if d.Language = r.site.folderLanguage(r.name); d.Language != "" {
			r.trace.note("language", "from its folder's name")
		} else {
			d.Language = r.site.language
			r.trace.note("language", "the site's default")
		}
	}
	r.Document = &d
}

func (r *reading) leaveOut(reason, detail string) {
	r.LeftOut = reason
	r.trace.note("left out", detail)
}

// refuse leaves the item out with a warning.
func (r *reading) refuse(reason string, err error) {
	if isOverLimit(err) {
		reason = leftOverLimit
	}
	line := 0
	if at, ok := errors.AsType[*lineError](err); ok {
		line, err = at.line, at.err
	}
	r.LeftOut = reason
	r.warnAt(line, "left out: %v", cause(err))
}

func (r *reading) warn(format string, args ...any) { r.warnAt(0, format, args...) }

func (r *reading) warnAt(line int, format string, args ...any) {
	if len(r.Warnings) > maxWarnings {
		return
	}
	w := Warning{r.origin, printable(fmt.Sprintf(format, args...))}
	if line > 0 {
		w.Origin += ":" + strconv.Itoa(line)
	}
	if slices.Contains(r.Warnings, w) {
		return
	}
	if len(r.Warnings) == maxWarnings {
		w = Warning{r.origin, fmt.Sprintf("has more warnings than these %d", maxWarnings)}
	}
	r.Warnings = append(r.Warnings, w)
}

// A lineError is a fault at a known line of a file.
type lineError struct {
	line int
	err  error
}

func (e *lineError) Error() string { return fmt.Sprintf("line %d: %v", e.line, e.err) }

func (e *lineError) Unwrap() error { return e.err }

// cause drops the system call and the path, which the warning's origin replaces.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
