// Package inject adds the search box to the pages of a built site, and changes
// nothing else in them. It knows HTML and where a bundle lies, but nothing of
// what the bundle holds.
package inject

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// Script is the search box's module in a bundle.
const Script = "sievelet-ui.js"

// A page is written under such a name, then renamed over the original.
const tempPrefix, tempSuffix = ".sievelet-inject-", ".tmp"

// Options say which script the pages load.
type Options struct {
	// Script is a file in the bundle. The default is the constant Script.
	Script string
	// Classic is set when that file is a classic script and not a module.
	Classic bool
}

// Site adds the box to every page under siteDir and counts the pages that
// changed. The bundle, which need not exist yet, must lie inside the site. A
// page that cannot take the box is named in a warning; an error means that a
// page could not be written, and that page is as it was.
func Site(siteDir, bundleDir string, o Options) (changed int, warnings []string, err error) {
	bundle, inside := Place(siteDir, bundleDir)
	if !inside {
		return 0, nil, fmt.Errorf("cannot add the search box to %s: its pages could not load the bundle at %s; put the bundle inside the site", siteDir, bundleDir)
	}
	err = fs.WalkDir(os.DirFS(siteDir), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(siteDir, filepath.FromSlash(name))
		warn := func(cause error) {
			warnings = append(warnings, fmt.Sprintf("%s: no search box added: %v", file, cause))
		}
		switch {
		case name == ".":
			return err
		case err != nil:
			warn(withoutPath(err))
		case entry.IsDir():
			if name == bundle || strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules" {
				return fs.SkipDir
			}
		case strings.HasPrefix(entry.Name(), tempPrefix) && strings.HasSuffix(name, tempSuffix):
			return os.Remove(file) // left by a run that was killed
		case !IsPage(name):
		case !entry.Type().IsRegular():
			warn(errors.New("it is a link or a special file, and writing would replace it"))
		default:
			root := strings.Repeat("../", strings.Count(name, "/"))
			page, err := edited(file, o.Tags(root, bundle))
			if err != nil {
				warn(withoutPath(err))
			} else if page != nil {
				if err := replace(file, page); err != nil {
					return fmt.Errorf("%s is unchanged: %w", file, withoutPath(err))
				}
				changed++
			}
		}
		return nil
	})
	if err != nil {
		err = fmt.Errorf("cannot add the search box to %s: %w", siteDir, err)
	}
	return changed, warnings, err
}

// Tags returns the tags for a page that reaches the site's root by the URL
// root, which is empty or ends in a slash. bundle is as Place returns it.
func (o Options) Tags(root, bundle string) Tags {
	script := o.Script
	if script == "" {
		script = Script
	}
	// URL.String keeps a colon in the first segment from reading as a scheme.
	tags := Tags{Source: root + (&url.URL{Path: path.Join(bundle, script)}).String(), Classic: o.Classic}
	// Hits lie under the folder that holds the bundle unless the box says otherwise.
	if bundle == "." || strings.Contains(bundle, "/") {
		tags.BaseURL = root
		if root == "" {
			tags.BaseURL = "./"
		}
	}
	return tags
}

// Place returns the bundle's slash-separated path in the site, if it lies there.
func Place(siteDir, bundleDir string) (bundle string, inside bool) {
	relative, err := filepath.Rel(resolved(siteDir), resolved(bundleDir))
	return filepath.ToSlash(relative), err == nil && filepath.IsLocal(relative)
}

// resolved follows the links in as much of a path as exists.
func resolved(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		return target
	}
	if parent := filepath.Dir(name); parent != name {
		return filepath.Join(resolved(parent), filepath.Base(name))
	}
	return name
}

// IsPage reports whether a file's name is that of an HTML page.
func IsPage(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".html", ".htm", ".xhtml":
		return true
	}
	return false
}

// IsXML reports whether browsers parse the page of that name as XML.
func IsXML(name string) bool {
	return strings.EqualFold(path.Ext(name), ".xhtml")
}

// edited returns the file's new content, or nil when it needs no change.
func edited(file string, tags Tags) ([]byte, error) {
	before, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	after, err := Page(file, before, tags)
	if err != nil || bytes.Equal(before, after) {
		return nil, err
	}
	return after, nil
}

// replace leaves either the old file or the new one, whenever it is stopped.
func replace(file string, data []byte) error {
	info, err := os.Stat(file)
	if err != nil {
		return err
	}
	temp, err := os.CreateTemp(filepath.Dir(file), tempPrefix+"*"+tempSuffix)
	if err != nil {
		return err
	}
	_, err = temp.Write(data)
	if err = errors.Join(err, temp.Chmod(info.Mode().Perm()), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), file)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the next run clears it otherwise
	}
	return err
}

// withoutPath drops a name that the message already gives, or a temporary one.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
