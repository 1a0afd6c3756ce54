package build

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sievelet/sievelet/internal/source"
)

// A Source is a folder of pages or a stream of JSON Lines. Exactly one of FS,
// File and Stream is set.
type Source struct {
	// Name stands for the source in messages.
	Name string
	FS   fs.FS
	// File is the path of a regular file of records.
	File string
	// Stream writes records.
	Stream func(w io.Writer) error
	// Dir is the folder on disk that FS reads, if it reads one whole.
	Dir string
}

// StandardInput is the name that stands for it among paths.
const StandardInput = "-"

var pageExtensions = []string{".html", ".htm", ".xhtml", ".md", ".markdown", ".mdx"}

// FromPath returns the source at a path: a folder, one page, or records.
func FromPath(ctx context.Context, path string, stdin io.Reader) (Source, error) {
	if path == StandardInput {
		return fromPipe(ctx, "standard input", func() (io.ReadCloser, error) { return io.NopCloser(stdin), nil }), nil
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return Source{}, fmt.Errorf("%w; name a folder of pages or a JSON Lines file", plainError(path, err))
	case info.IsDir():
		return Source{Name: filepath.Clean(path), FS: os.DirFS(path), Dir: path}, nil
	case slices.Contains(pageExtensions, strings.ToLower(filepath.Ext(path))):
		return Source{Name: filepath.Dir(path), FS: onePage{os.DirFS(filepath.Dir(path)), info}}, nil
	case info.Mode().IsRegular():
		return Source{Name: path, File: path}, nil
	}
	// A pipe, as from a shell's <(command).
	return fromPipe(ctx, path, func() (io.ReadCloser, error) { return os.Open(path) }), nil
}

// fromPipe reads on a goroutine of its own, because nothing can interrupt a
// read from a pipe whose writer is silent.
func fromPipe(ctx context.Context, name string, open func() (io.ReadCloser, error)) Source {
	return Source{Name: name, Stream: func(w io.Writer) error {
		relayed, relay := io.Pipe()
		defer relayed.Close()
		defer context.AfterFunc(ctx, func() { relay.CloseWithError(ctx.Err()) })()
		go func() {
			pipe, err := open()
			if err == nil {
				_, err = io.Copy(relay, pipe)
				err = errors.Join(err, pipe.Close())
			}
			relay.CloseWithError(err)
		}()
		_, err := io.Copy(w, relayed)
		return err
	}}
}

// FromReader returns the source that reads JSON Lines from r.
func FromReader(name string, r io.Reader) Source {
	return Source{Name: name, Stream: func(w io.Writer) error {
		_, err := io.Copy(w, r)
		return err
	}}
}

// onePage is a folder that lists a single file.
type onePage struct {
	fs.FS
	page fs.FileInfo
}

func (p onePage) ReadDir(name string) ([]fs.DirEntry, error) {
	if name != "." {
		return nil, &fs.PathError{Op: "readdir", Path: name, Err: fs.ErrNotExist}
	}
	return []fs.DirEntry{fs.FileInfoToDirEntry(p.page)}, nil
}

func openInputs(ctx context.Context, sources []Source, tempDir string) ([]source.Input, func(), error) {
	var files []*os.File
	release := func() {
		for _, f := range files {
			_ = f.Close() // all that matters of them has been read
		}
	}
	inputs := make([]source.Input, len(sources))
	for i, s := range sources {
		inputs[i] = source.Input{Name: s.Name, FS: s.FS}
		if s.FS != nil {
			continue
		}
		f, err := s.openRecords(ctx, tempDir)
		if f != nil {
			files = append(files, f)
		}
		if err == nil {
			inputs[i].Records = f
			inputs[i].Size, err = f.Seek(0, io.SeekEnd)
		}
		if err != nil {
			release()
			return nil, nil, err
		}
	}
	return inputs, release, nil
}

// openRecords may return a file to close along with an error.
func (s Source) openRecords(ctx context.Context, tempDir string) (*os.File, error) {
	if s.Stream == nil {
		f, err := os.Open(s.File)
		if err != nil {
			return nil, plainError(s.Name, err)
		}
		return f, nil
	}
	f, err := os.CreateTemp(tempDir, "records-")
	if err != nil {
		return nil, err
	}
	w := bufio.NewWriterSize(cancelWriter{ctx, f}, 1<<16)
	if err = s.Stream(w); err == nil {
		err = w.Flush()
	}
	if err != nil {
		return f, fmt.Errorf("%s: %w", s.Name, err)
	}
	return f, nil
}

// A cancelWriter ends an endless stream when its context ends.
type cancelWriter struct {
	ctx context.Context
	w   io.Writer
}

func (c cancelWriter) Write(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(data)
}
