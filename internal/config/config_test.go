package config

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"golang.org/x/text/encoding/unicode"
)

type values struct {
	out, root       string
	strict          bool
	files           int
	memory          Size
	globs, synonyms []string
}

func (v *values) flags() *pflag.FlagSet {
	f := NewFlags("test")
	f.StringVar(&v.out, "out", "", "")
	f.StringVar(&v.root, "root-selector", "", "")
	f.BoolVar(&v.strict, "strict", false, "")
	f.IntVar(&v.files, "max-files", 0, "")
	f.Var(&v.memory, "memory", "")
	f.StringArrayVar(&v.globs, "exclude", nil, "")
	f.StringArrayVar(&v.synonyms, "synonyms", nil, "")
	return f
}

// apply reads text as site/s.toml, after a command line.
func apply(t *testing.T, text string, args ...string) (string, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	file := File{Path: filepath.Join("site", "s.toml"), PathKeys: []string{"out"}, GroupKeys: []string{"synonyms"}}
	if err := os.Mkdir("site", 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(file.Path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	var v values
	flags := v.flags()
	err := Parse(flags, args)
	if err == nil {
		err = file.Apply(flags)
	}
	return filepath.ToSlash(fmt.Sprint(v)), err
}

const sample = `# A comment.
out = "search"
root-selector = "#café"
strict = true
max-files = 1_000
memory = "2 MiB"
exclude = ["a/**", "{b,c}.html"]
synonyms = [["wal", "write ahead log"], ["x", "y"]]
`

func TestFileAsPeopleSaveIt(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"clean": sample, "mark": "\ufeff" + sample, "UTF-16": utf16,
		"CRLF": strings.ReplaceAll(sample, "\n", "\r\n"), "CR": strings.ReplaceAll(sample, "\n", "\r"),
	} {
		got, err := apply(t, text)
		if want := "{site/search #café true 1000 2097152 [a/** {b,c}.html] [wal,write ahead log x,y]}"; got != want || err != nil {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
	}
}

func TestCommandLineWins(t *testing.T) {
	got, err := apply(t, sample, "--out", "here", "--strict=false", "--exclude", "d")
	if want := "{here #café false 1000 2097152 [d] [wal,write ahead log x,y]}"; got != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestFileErrorsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"\nmax_files = 3":           `s.toml:2: unknown key "max_files"; the nearest is "max-files"`,
		"output = 'a'":              `s.toml:1: unknown key "output"; the nearest is "out"`,
		"root = 'a'":                `the nearest is "root-selector"`,
		"\n\n[synonym]\na = 'b'":    `s.toml:3: unknown key "synonym"; the nearest is "synonyms"`,
		"strict = 'yes'":            "s.toml:1: strict must be true or false",
		"max-files = 1.5":           "max-files must be a whole number",
		"memory = 'lots'":           "s.toml:1: memory: write a size",
		"exclude = [1]":             "exclude must be an array of strings",
		"synonyms = ['a', 'b']":     "synonyms must be an array of arrays",
		"synonyms = [['a,b', 'c']]": "with no commas",
		"out =\u00a0'a'":            "a no-break space",
		`out = "C:\site"`:           "in single quotes",
		"\nout = search":            "s.toml:2: ",
		"\nout = 'caf\xe9'":         "s.toml:2: unknown encoding; save the file as UTF-8",
	} {
		if _, err := apply(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestUnknownFlagSuggestsTheNearest(t *testing.T) {
	for arg, want := range map[string]string{
		"--exlude": "unknown flag --exlude; the nearest is --exclude",
		"-out":     "unknown flag -out; the nearest is --out",
	} {
		if err := Parse(new(values).flags(), []string{arg}); err == nil || err.Error() != want {
			t.Errorf("%s: got %v", arg, err)
		}
	}
}

func TestSize(t *testing.T) {
	for text, want := range map[string]Size{"256MB": 256e6, "1.5g": 1.5e9, " 2 GiB": 2 << 30, "4096": 4096} {
		var s Size
		if err := s.Set(text); err != nil || s != want {
			t.Errorf("%q: got %d, %v", text, s, err)
		}
	}
	for _, text := range []string{"", "MB", "-1MB", "1TB", "1,5GB", "NaN", "1e30"} {
		if err := new(Size).Set(text); err == nil {
			t.Errorf("%q was taken as a size", text)
		}
	}
}
