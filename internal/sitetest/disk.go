package sitetest

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// Write puts a site in a new folder, and returns the folder.
func Write(t testing.TB, site Site) string {
	t.Helper()
	dir := t.TempDir()
	WriteTo(t, dir, site)
	return dir
}

// WriteTo puts a site's files in dir, over any that are there.
func WriteTo(t testing.TB, dir string, site Site) {
	t.Helper()
	for name, file := range site {
		path := filepath.Join(dir, filepath.FromSlash(name))
		Must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		Must(t, os.WriteFile(path, file.Data, 0o666))
	}
}

// Read returns every file under dir. An empty folder is listed with a final slash.
func Read(t testing.TB, dir string) Site {
	t.Helper()
	site, fsys := Site{}, os.DirFS(dir)
	Must(t, fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		if entry.IsDir() {
			entries, err := fs.ReadDir(fsys, name)
			if len(entries) == 0 {
				site[name+"/"] = File("")
			}
			return err
		}
		data, err := fs.ReadFile(fsys, name)
		site[name] = File(string(data))
		return err
	}))
	return site
}

// Names lists a site's files in order.
func Names(site Site) []string { return slices.Sorted(maps.Keys(site)) }

// Same fails the test unless two sites have the same files with the same bytes.
func Same(t testing.TB, got, want Site) {
	t.Helper()
	var faults []string
	for _, name := range Names(got) {
		if want[name] == nil {
			faults = append(faults, name+" is extra")
		} else if !bytes.Equal(got[name].Data, want[name].Data) {
			faults = append(faults, name+" differs")
		}
	}
	for _, name := range Names(want) {
		if got[name] == nil {
			faults = append(faults, name+" is missing")
		}
	}
	if len(faults) > 0 {
		t.Fatalf("%d files are wrong, among them: %q", len(faults), faults[:min(len(faults), 6)])
	}
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
