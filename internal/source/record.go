package source

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A record is one line of JSON Lines. A CMS may well write a title as a number.
type record struct {
	URL, Content, Language string
	Title                  any
	Meta, Filters, Sort    map[string]any
}

func (r *reading) readRecord(in *input, item Item) {
	if item.size == oversized {
		r.refuse(leftOverLimit, errTooLarge)
		return
	}
	data := make([]byte, item.size)
	if n, err := in.Records.ReadAt(data, item.offset); n < len(data) {
		r.refuse(leftUnreadable, err)
		return
	}
	text, err := r.decode(decodeText(trimRecord(in.unit.decode(data)), ""))
	var rec record
	if err == nil {
		rec, err = parseRecord(text)
	}
	if err == nil {
		r.doc.URL, err = givenURL(rec.URL)
	}
	if err != nil {
		r.refuse(leftMalformed, err)
		return
	}

	r.setLanguage(rec.Language, 0)
	r.doc.Blocks = paragraphs(rec.Content)
	r.eachValue("meta", rec.Meta, func(key string, values []string) { r.setMeta(key, strings.Join(values, ", ")) })
	r.eachValue("filters", rec.Filters, func(key string, values []string) {
		for _, value := range values {
			r.addFilter(key, value)
		}
	})
	r.eachValue("sort", rec.Sort, func(key string, values []string) {
		if len(values) > 1 {
			r.warn("the sort key %q is left out: it has several values", shorten(key, 40))
		} else if len(values) == 1 {
			r.setSort(key, values[0])
		}
	})
	if title, ok := scalar(rec.Title); !ok {
		r.warn("the title is left out: it is not a string")
	} else if title = clean(title); title != "" {
		r.doc.Title = title
	}
}

// decode passes on a decoder's result, and warns of its doubt.
func (r *reading) decode(text, doubt string, err error) (string, error) {
	if doubt != "" {
		r.warn("%s", doubt)
	}
	return text, err
}

func (r *reading) setLanguage(given string, line int) {
	if r.doc.Language = languageTag(given); r.doc.Language == "" && strings.TrimSpace(given) != "" {
		r.warnAt(line, "the language %q is ignored: it is not a tag such as en or pt-BR", shorten(given, 40))
	}
}

func parseRecord(text string) (rec record, err error) {
	if !strings.HasPrefix(text, "{") {
		return rec, errors.New("the line is not a JSON object")
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	err = decoder.Decode(&rec)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		want := "an object"
		if wrong.Type.String() == "string" {
			want = "a string"
		}
		return rec, fmt.Errorf("%q must be %s, not a JSON %s", strings.ToLower(wrong.Field), want, wrong.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return rec, fmt.Errorf("the record is not valid JSON at byte %d: %w", syntax.Offset, err)
	}
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return rec, errors.New("the line ends before the record does; write a line break in a string as \\n")
	case err != nil:
		return rec, err
	case int(decoder.InputOffset()) < len(text):
		return rec, fmt.Errorf("the line goes on after the record, at byte %d; write one record a line, with no comma", decoder.InputOffset()+1)
	case strings.TrimSpace(rec.URL) == "":
		return rec, errors.New(`the record has no "url"`)
	}
	return rec, nil
}

// eachValue visits an object's members in the order of their keys.
func (r *reading) eachValue(field string, object map[string]any, visit func(key string, values []string)) {
	if len(object) == 0 {
		return
	}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if values, ok := scalars(object[key]); ok {
			visit(key, values)
		} else {
			r.warn("%s.%s is left out: it must be a string, a number, a Boolean or a list of them", field, shorten(key, 40))
		}
	}
}

// scalar spells a plain value from JSON, YAML or TOML. Null is the empty string.
func scalar(value any) (string, bool) {
	switch v := value.(type) {
	case nil:
		return "", true
	case string:
		return v, true
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64), true
	case time.Time:
		return v.Format(time.RFC3339), true
	case bool, int64, fmt.Stringer:
		return fmt.Sprint(v), true
	}
	return "", false
}

// scalars spells a plain value or a list of them.
func scalars(value any) ([]string, bool) {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	texts := make([]string, len(list))
	for i, member := range list {
		var ok bool
		if texts[i], ok = scalar(member); !ok {
			return nil, false
		}
	}
	return texts, true
}

// paragraphs cuts plain text at blank lines, and at the form feeds that end a PDF's pages.
func paragraphs(text string) []Block {
	var blocks []Block
	l := line{text: make([]byte, 0, min(len(text), 4096))}
	end := func() {
		if len(l.text) > 0 {
			blocks = append(blocks, Block{Text: string(l.text)})
			l.reset()
		}
	}
	for row := range strings.Lines(strings.ReplaceAll(unixLines(text), "\f", "\n\n")) {
		before := len(l.text)
		if l.write(row); len(l.text) == before {
			end()
		}
	}
	end()
	return blocks
}

func unixLines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
