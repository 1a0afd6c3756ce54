package source

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/zeebo/xxh3"
)

var recordKeys = []string{"url", "title", "content", "language", "meta", "filters", "sort"}

// oversized is the size of an item whose record is past the limit.
const oversized = math.MaxUint32

// scanRecords makes an item of each line that is not blank.
func (s *Site) scanRecords(ctx context.Context, in *input, survey *survey) error {
	if in.Records == nil {
		return errors.New("it is neither a folder nor records")
	}
	start := make([]byte, min(4, max(in.Size, 0)))
	if n, err := in.Records.ReadAt(start, 0); n < len(start) {
		return err
	}
	var mark int
	in.unit, mark = detectUnit(start)
	lines := lineReader{from: io.NewSectionReader(in.Records, int64(mark), in.Size-int64(mark)), unit: in.unit, offset: int64(mark)}
	glance := recordGlance{site: s, in: in, languages: map[string]int{}}
	for number := uint32(1); ctx.Err() == nil; number++ {
		data, offset, err := lines.next()
		switch {
		case errors.Is(err, io.EOF):
			for given, n := range glance.languages {
				if tag := languageTag(given); tag != "" {
					survey.languages[tag] += n
				}
			}
			return glance.verdict()
		case errors.Is(err, errTooLarge):
			s.Items = append(s.Items, Item{size: oversized, line: number})
		case err != nil:
			return err
		default:
			if text := trimRecord(in.unit.decode(data)); len(text) > 0 {
				s.Items = append(s.Items, Item{xxh3.Hash128(text).Bytes(), offset, uint32(len(data)), number})
				glance.add(text, number)
			}
		}
	}
	return ctx.Err()
}

// trimRecord also takes off the byte-order mark of a file that was joined on,
// and the end-of-file character of DOS.
func trimRecord(line []byte) []byte {
	return bytes.Trim(bytes.TrimPrefix(line, []byte(utf8BOM)), " \t\x1a")
}

// A recordGlance learns what it can of an input without parsing its records.
type recordGlance struct {
	site      *Site
	in        *input
	languages map[string]int
	unknown   []string
	// opening is the first line's first byte; objects counts lines that look like records.
	opening        byte
	lines, objects int
}

func (g *recordGlance) add(text []byte, line uint32) {
	if g.lines++; g.lines == 1 {
		g.opening = text[0]
	}
	if text[0] != '{' || text[len(text)-1] != '}' {
		return
	}
	g.objects++
	for key, rest := range topLevelKeys(text) {
		switch {
		case string(key) == "language":
			if value, isString := bytes.CutPrefix(rest, []byte{'"'}); isString {
				value, _, _ = bytes.Cut(value, []byte{'"'})
				g.languages[string(value[:min(len(value), 64)])]++
			}
		case containsFold(recordKeys, string(key)), slices.Contains(g.unknown, string(key)), len(g.unknown) == maxWarnings:
		default:
			g.unknown = append(g.unknown, string(key))
			g.site.Warnings = append(g.site.Warnings, Warning{g.in.originAt(line), fmt.Sprintf(
				"the key %q is ignored, here and in later records; a record has %s", shorten(string(key), 40), strings.Join(recordKeys, ", "))})
		}
	}
}

// verdict refuses a file of another kind in one line, rather than line by line.
func (g *recordGlance) verdict() error {
	switch {
	case g.opening == '[' && g.objects <= 1:
		return errors.New("it is a JSON array, not JSON Lines; write one record a line, as jq -c '.[]' does")
	case g.objects > 0 || g.lines == 0 || g.lines == 1 && g.opening == '{':
		return nil
	case g.opening == '{':
		return errors.New("no line of it is a whole record; write one JSON object a line, as jq -c . does")
	}
	return errors.New("it is not JSON Lines, which has one JSON object a line")
}

// topLevelKeys yields an object's keys, each with the text from its value on.
// It passes over strings many times faster than a parser, and checks nothing.
func topLevelKeys(text []byte) iter.Seq2[[]byte, []byte] {
	return func(yield func(key, rest []byte) bool) {
		depth := 0
		for i := 0; i < len(text); i++ {
			switch text[i] {
			case '{', '[':
				depth++
			case '}', ']':
				depth--
			case '"':
				start := i + 1
				if i = stringEnd(text, start); i < 0 {
					return
				}
				rest, isKey := bytes.CutPrefix(bytes.TrimLeft(text[i+1:], " \t"), []byte{':'})
				if isKey && depth == 1 && !yield(text[start:i], bytes.TrimLeft(rest, " \t")) {
					return
				}
			}
		}
	}
}

// stringEnd returns the place of the first quote that is not escaped, or -1.
func stringEnd(text []byte, start int) int {
	for at := start; ; at++ {
		length := bytes.IndexByte(text[at:], '"')
		if length < 0 {
			return -1
		}
		at += length
		if backslashes := at - start - len(bytes.TrimRight(text[start:at], `\`)); backslashes%2 == 0 {
			return at
		}
	}
}
