package preview

import (
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// A site is a folder, or the one page of it that is named by only.
type site struct{ folder, only string }

func openSite(name string) (site, error) {
	info, err := os.Stat(name)
	if err != nil || info.IsDir() {
		return site{folder: name}, err
	}
	return site{filepath.Dir(name), filepath.Base(name)}, nil
}

// A file is a slash-separated name in a site. Every read goes through os.Root,
// so that neither ".." nor a symbolic link leads out of the folder.
type file struct {
	site
	name string
}

// isPrivate matters because a folder of Markdown is often a checkout, with its .git and .env.
func isPrivate(name string) bool {
	for part := range strings.SplitSeq(filepath.ToSlash(name), "/") {
		if strings.HasPrefix(part, ".") && part != ".well-known" {
			return true
		}
	}
	return false
}

func (f file) open() (*os.File, error) {
	if isPrivate(f.name) || f.only != "" && f.name != f.only {
		return nil, fs.ErrNotExist
	}
	root, err := os.OpenRoot(f.folder)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	// Opening a pipe would wait for ever.
	if info, err := root.Stat(f.name); err != nil || !info.Mode().IsRegular() {
		return nil, fs.ErrNotExist
	}
	return root.Open(f.name)
}

func (f file) exists() bool {
	content, err := f.open()
	return err == nil && content.Close() == nil
}

func (f file) read() ([]byte, error) {
	content, err := f.open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	return io.ReadAll(content)
}

// files lists the site, passing over what cannot be read.
func (s site) files() []file {
	if s.only != "" {
		return []file{{s, s.only}}
	}
	var files []file
	_ = fs.WalkDir(os.DirFS(s.folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
		case !entry.IsDir():
			files = append(files, file{s, name})
		case isPrivate(name) || path.Base(name) == "node_modules":
			return fs.SkipDir
		}
		return nil
	})
	return files
}
