package inject

import (
	"bytes"
	"slices"
)

// markup shows a page in any encoding as one byte a code unit, with its ASCII
// in place. Tags are ASCII, so they can be found and added without decoding.
type markup struct {
	data, ascii []byte
	// width is the bytes in a code unit, and low the one that holds its ASCII.
	width, low int
}

// An edit puts ASCII text in place of the code units [start, end).
type edit struct {
	start, end int
	text       string
}

func newMarkup(data []byte) markup {
	m := markup{data: data, ascii: data, width: 1}
	switch string(data[:min(len(data), 2)]) {
	case "\xff\xfe", "<\x00":
		m.width = 2
	case "\xfe\xff", "\x00<":
		m.width, m.low = 2, 1
	}
	if m.width == 2 {
		m.ascii = bytes.Repeat([]byte{'?'}, len(data)/2)
		for i := range m.ascii {
			if data[2*i+1-m.low] == 0 {
				m.ascii[i] = data[2*i+m.low]
			}
		}
	} else if bytes.Contains(data, []byte("\x1b$")) {
		m.ascii = withoutKanji(data)
	}
	return m
}

// withoutKanji blanks the double-byte runs of ISO-2022-JP, the one other web
// encoding whose characters can hold the bytes of < and >.
func withoutKanji(data []byte) []byte {
	ascii := slices.Clone(data)
	shifted := false
	for i, b := range data {
		if rest := data[i:]; b == 0x1b {
			shifted = bytes.HasPrefix(rest, []byte("\x1b$B")) || bytes.HasPrefix(rest, []byte("\x1b$@"))
		}
		if shifted {
			ascii[i] = '?'
		}
	}
	return ascii
}

// apply makes edits, which are in order and do not overlap.
func (m markup) apply(edits []edit) []byte {
	out := make([]byte, 0, len(m.data)+512)
	done := 0
	for _, e := range edits {
		out = append(out, m.data[done:e.start*m.width]...)
		for _, b := range []byte(e.text) {
			var unit [2]byte
			unit[m.low] = b
			out = append(out, unit[:m.width]...)
		}
		done = e.end * m.width
	}
	return append(out, m.data[done:]...)
}
