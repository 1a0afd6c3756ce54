package terminal

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"
)

func TestControlCharactersNeverPass(t *testing.T) {
	for _, c := range []struct{ text, line, lines string }{
		{"café 検索", "café 検索", "café 検索"},
		{"a\x1b[2Jb", "a�[2Jb", "a�[2Jb"},
		{"a\u009b2J\x7f", "a�2J�", "a�2J�"},
		{"a\x9b2J", "a�2J", "a�2J"},
		{"a\n\tb\rc", "a  b c", "a\n\tb�c"},
		{"exe.\u202etxt", "exe.�txt", "exe.�txt"},
	} {
		if got := Line(c.text); got != c.line {
			t.Errorf("Line(%q) = %q, want %q", c.text, got, c.line)
		}
		if got := Lines(c.text); got != c.lines {
			t.Errorf("Lines(%q) = %q, want %q", c.text, got, c.lines)
		}
	}
}

func TestJSONKeepsItsMeaning(t *testing.T) {
	got := JSON([]byte("\"é\x7f\u009b\u202e\\u001b\""))
	if want := `"é\u007f\u009b\u202e\u001b"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	var text string
	if err := json.Unmarshal([]byte(got), &text); err != nil || text != "é\x7f\u009b\u202e\x1b" {
		t.Errorf("decoded to %q, %v", text, err)
	}
}

func TestNumbers(t *testing.T) {
	got := []string{
		Count(0, "page"), Count(1, "page"), Count(999, "page"), Count(1234567, "word"),
		Bytes(999), Bytes(1000), Bytes(999_990), Bytes(2_500_000_000),
	}
	want := "0 pages|1 page|999 pages|1,234,567 words|999 B|1.0 KB|1.0 MB|2.5 GB"
	if strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}
}

type failsOnce struct{ err error }

func (w *failsOnce) Write(data []byte) (n int, err error) {
	err, w.err = w.err, nil
	return len(data), err
}

func TestPrinterKeepsItsFirstFailure(t *testing.T) {
	full := errors.New("full")
	p := Printer{W: &failsOnce{full}}
	p.Linef("one")
	p.Linef("two")
	if !errors.Is(p.Err, full) {
		t.Errorf("got %v", p.Err)
	}
}
