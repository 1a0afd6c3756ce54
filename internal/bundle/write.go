package bundle

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// MaxFileSize is the largest file that a bundle may have. Static hosts refuse
// files not much larger.
const MaxFileSize = 20_000_000

// ErrFileTooLarge means that a file would be over MaxFileSize.
var ErrFileTooLarge = errors.New("over the limit of 20 MB a file")

// A file is one that a bundle should hold.
type file struct {
	name string
	data []byte
	// compress asks for precompressed copies, where they help.
	compress bool
}

// A plan is everything that a bundle should hold.
type plan struct {
	// named lists the content-named files that produce will give. Their data need
	// only last for the call.
	named   []string
	produce func(emit func(file) error) error
	// kept lists content-named files that are in the folder already.
	kept []string
	// fixed files replace their namesakes in this order.
	fixed []file
	// unfetched lists the files among all these that browsers never ask for.
	unfetched []string
}

// Size is the extent of a bundle.
type Size struct {
	// Files counts every file.
	Files int
	// Bytes leaves out precompressed copies.
	Bytes int64
}

// A transaction carries out a plan.
type transaction struct {
	*Folder
	present map[string]bool
	bytes   atomic.Int64
	staged  atomic.Int64

	mu     sync.Mutex
	copies []string
}

// A move puts a staged file in its place. With no staged file it removes name.
type move struct{ staged, name string }

func (f *Folder) carryOut(ctx context.Context, p plan) (Size, error) {
	t := &transaction{Folder: f}
	names := slices.Concat(p.named, p.kept)
	for _, fixed := range p.fixed {
		names = append(names, fixed.name)
	}
	if err := t.survey(names); err != nil {
		return Size{}, err
	}
	// Fixed names are where another's file can be in the way, so they go first.
	moves, err := t.stageAll(p.fixed)
	if err != nil {
		return Size{}, err
	}
	if err := t.writeNamed(ctx, p); err != nil {
		return Size{}, err
	}
	if err := t.keep(p.kept); err != nil {
		return Size{}, err
	}
	listMoves, err := t.stageList(names, p.unfetched)
	if err != nil {
		return Size{}, err
	}
	if err := ctx.Err(); err != nil {
		return Size{}, err
	}
	names = slices.Concat(names, t.copies, []string{ListName})
	return Size{Files: len(names), Bytes: t.bytes.Load()}, t.commit(names, append(moves, listMoves...))
}

// survey lists the folders that names lie in, which saves a look at each file.
func (t *transaction) survey(names []string) error {
	t.present = map[string]bool{}
	listed := map[string]bool{}
	for _, name := range append([]string{ListName}, names...) {
		folder := path.Dir(name)
		if listed[folder] {
			continue
		}
		listed[folder] = true
		entries, err := os.ReadDir(t.path(folder))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return t.writeError(folder, err)
		}
		for _, entry := range entries {
			t.present[path.Join(folder, entry.Name())] = true
		}
	}
	return nil
}

func (t *transaction) stageAll(files []file) ([]move, error) {
	moves := make([][]move, len(files))
	errs := make([]error, len(files))
	var wait sync.WaitGroup
	for i, fixed := range files {
		wait.Go(func() { moves[i], errs[i] = t.stageWithCopies(fixed) })
	}
	wait.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	return slices.Concat(moves...), nil
}

func (t *transaction) stageWithCopies(f file) ([]move, error) {
	versions, err := t.versions(f)
	if err != nil {
		return nil, err
	}
	var moves []move
	changed := !t.holds(f)
	if changed {
		// A host prefers a precompressed copy, so a stale one must never stand
		// beside the new file.
		for _, name := range copyNames(f.name) {
			if t.present[name] && t.owned[name] {
				moves = append(moves, move{name: name})
			}
		}
	}
	for _, version := range versions {
		if t.holds(version) && (!changed || !t.owned[version.name]) {
			continue
		}
		m, err := t.stage(version)
		if err != nil {
			return nil, err
		}
		moves = append(moves, m)
	}
	return moves, nil
}

func (t *transaction) stage(f file) (move, error) {
	if t.present[f.name] && !t.mayReplace(f.name) {
		return move{}, t.foreignError(f.name)
	}
	staged := filepath.Join(t.TempDir(), "staged-"+strconv.FormatInt(t.staged.Add(1), 10))
	return move{staged, f.name}, t.writeError(f.name, os.WriteFile(staged, f.data, 0o666))
}

func (t *transaction) stageList(names, unfetched []string) ([]move, error) {
	list := fileList{Generator: generator, Other: append(append([]string{}, unfetched...), t.copies...)}
	for _, name := range names {
		if !slices.Contains(unfetched, name) {
			list.Files = append(list.Files, name)
		}
	}
	slices.Sort(list.Files)
	slices.Sort(list.Other)
	text, err := json.Marshal(list)
	if err != nil {
		return nil, err
	}
	return t.stageWithCopies(file{name: ListName, data: append(text, '\n')})
}

// versions returns f and its precompressed copies, and counts them in.
func (t *transaction) versions(f file) ([]file, error) {
	if len(f.data) > MaxFileSize {
		return nil, fmt.Errorf("%s would be %.1f MB, %w", t.path(f.name), float64(len(f.data))/1e6, ErrFileTooLarge)
	}
	t.bytes.Add(int64(len(f.data)))
	if !f.compress {
		return []file{f}, nil
	}
	copies := compressedCopies(f, t.read)
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, c := range copies {
		t.copies = append(t.copies, c.name)
	}
	return append([]file{f}, copies...), nil
}

// read returns nil for a file that is missing or unreadable.
func (t *transaction) read(name string) []byte {
	if !t.present[name] {
		return nil
	}
	data, _ := os.ReadFile(t.path(name))
	return data
}

func (t *transaction) holds(f file) bool {
	return t.present[f.name] && bytes.Equal(t.read(f.name), f.data)
}

func (t *transaction) writeNamed(ctx context.Context, p plan) error {
	if err := t.announce(p); err != nil {
		return err
	}
	group, ctx := errgroup.WithContext(ctx)
	// The queue is short because a chunk may be megabytes.
	queue := make(chan file, 16)
	for range min(runtime.GOMAXPROCS(0), 8) {
		group.Go(func() error {
			for f := range queue {
				if err := t.place(f); err != nil {
					return err
				}
			}
			return nil
		})
	}
	group.Go(func() error {
		defer close(queue)
		return p.produce(func(f file) error {
			f.data = bytes.Clone(f.data)
			select {
			case queue <- f:
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	})
	return group.Wait()
}

// announce journals the files that are about to appear, and makes their folders.
func (t *transaction) announce(p plan) error {
	var pending []string
	folders := map[string]bool{}
	for _, name := range p.named {
		folders[path.Dir(name)] = true
		for _, version := range append(copyNames(name), name) {
			// A file of ours that has gone missing is mended for good.
			if !t.present[version] && !t.owned[version] {
				pending = append(pending, version)
			}
		}
	}
	if err := t.writeJournal(pendingName, pending); err != nil {
		return err
	}
	for folder := range folders {
		if err := os.MkdirAll(t.path(folder), 0o777); err != nil {
			return t.writeError(folder, err)
		}
	}
	return nil
}

// place writes a content-named file, unless it is there and intact.
func (t *transaction) place(f file) error {
	versions, err := t.versions(f)
	if err != nil {
		return err
	}
	for _, version := range versions {
		switch {
		case !t.present[version.name]:
			err = t.writeError(version.name, os.WriteFile(t.path(version.name), version.data, 0o666))
		case !t.holds(version):
			var m move
			if m, err = t.stage(version); err == nil {
				err = t.apply(m)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *transaction) keep(names []string) error {
	for _, name := range names {
		info, err := os.Stat(t.path(name))
		if err != nil {
			return err
		}
		t.bytes.Add(info.Size())
		for _, copied := range copyNames(name) {
			if t.present[copied] && t.mayReplace(copied) {
				t.copies = append(t.copies, copied)
			}
		}
	}
	return nil
}

func (t *transaction) commit(names []string, moves []move) error {
	if err := t.beginCommit(names); err != nil {
		return err
	}
	for _, m := range moves {
		if err := t.apply(m); err != nil {
			return err
		}
	}
	return t.endCommit(names)
}

func (t *transaction) apply(m move) error {
	if m.staged == "" {
		return t.remove([]string{m.name})
	}
	if err := os.MkdirAll(filepath.Dir(t.path(m.name)), 0o777); err != nil {
		return t.writeError(m.name, err)
	}
	return t.writeError(m.name, os.Rename(m.staged, t.path(m.name)))
}

func (f *Folder) writeError(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: cannot write: %w; check the folder's permissions and free space", f.path(name), cause(err))
}
