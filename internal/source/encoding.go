package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A codeUnit tells the wide encodings from those that keep ASCII as it is.
type codeUnit struct {
	width     int
	bigEndian bool
}

var oneByte = codeUnit{width: 1}

const utf8BOM = "\xef\xbb\xbf"

var errBinary = errors.New("it is a binary file, not text")

// detectUnit returns the code unit and the length of the byte-order mark. UTF-16
// without a mark is known by the zeros in its first two characters.
func detectUnit(data []byte) (unit codeUnit, mark int) {
	switch start := string(data[:min(len(data), 4)]); {
	case strings.HasPrefix(start, utf8BOM):
		return oneByte, len(utf8BOM)
	case start == "\xff\xfe\x00\x00", start == "\x00\x00\xfe\xff":
		return codeUnit{4, start[0] == 0}, 4
	case strings.HasPrefix(start, "\xff\xfe"), strings.HasPrefix(start, "\xfe\xff"):
		return codeUnit{2, start[0] == 0xfe}, 2
	case len(start) == 4 && strings.Count(start, "\x00") == 2 && (start[0]|start[2] == 0 || start[1]|start[3] == 0):
		return codeUnit{2, start[0] == 0}, 0
	}
	return oneByte, 0
}

// decode returns UTF-8 for a wide encoding, and data itself otherwise.
func (u codeUnit) decode(data []byte) []byte {
	var e encoding.Encoding
	switch u {
	case oneByte:
		return data
	case codeUnit{2, false}:
		e = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case codeUnit{2, true}:
		e = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case codeUnit{4, false}:
		e = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	default:
		e = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	}
	return transcode(e, data)
}

func transcode(e encoding.Encoding, data []byte) []byte {
	decoded, _ := e.NewDecoder().Bytes(data) // decoders replace what they cannot read
	return decoded
}

// lookupEncoding follows HTML's rules for a label found inside the page: one
// that could be read as ASCII is not UTF-16, whatever it says.
func lookupEncoding(label string) (encoding.Encoding, string) {
	e, name := charset.Lookup(label)
	switch name {
	case "utf-16le", "utf-16be":
		return unicode.UTF8, "utf-8"
	case "x-user-defined":
		return charmap.Windows1252, "windows-1252"
	case "replacement":
		return nil, ""
	}
	return e, name
}

// decodeText returns data as valid UTF-8, and a doubt if it may have been misread.
// A byte-order mark outranks label, which may be empty. The text may share
// data's memory, so data must not change while the text is in use.
func decodeText(data []byte, label string) (text, doubt string, err error) {
	unit, mark := detectUnit(data)
	data = unit.decode(data[mark:])
	if isBinary(data) {
		return "", "", errBinary
	}
	if mark > 0 || unit != oneByte {
		label = "utf-8"
	}
	e, name := lookupEncoding(label)
	switch {
	case e != nil && name != "utf-8" && name != "windows-1252":
		data = transcode(e, data)
	case utf8.Valid(data):
		// Real windows-1252 is next to never valid UTF-8 too, so such a label
		// is a template's leftover, which the host's header overrides.
	case name != "windows-1252" && mostlyUTF8(data):
		data, doubt = bytes.ToValidUTF8(data, []byte("\ufffd")), "some of its bytes are not valid UTF-8 and were replaced"
	default:
		if name == "utf-8" {
			doubt = "it declares UTF-8 but is not, and was read as windows-1252; save it as UTF-8"
		} else if e == nil && !looksWestern(data) {
			doubt = "it is not UTF-8 and was read as windows-1252, which looks wrong; save it as UTF-8"
		}
		data = transcode(charmap.Windows1252, data)
	}
	if e == nil && label != "" && !isASCII(data) {
		doubt = fmt.Sprintf("its encoding %q is unknown and had to be guessed; save it as UTF-8", shorten(label, 40))
	}
	// Joining files, or saving one twice, can leave a second mark.
	data = bytes.TrimPrefix(data, []byte(utf8BOM))
	return unsafe.String(unsafe.SliceData(data), len(data)), doubt, nil
}

// isBinary lets a stray control character pass, as in pasted terminal output.
func isBinary(data []byte) bool {
	start := data[:min(len(data), 1024)]
	for _, magic := range []string{"\x1f\x8b", "%PDF-", "PK\x03\x04", "\x89PNG", "\xff\xd8\xff", "GIF89a"} {
		if bytes.HasPrefix(start, []byte(magic)) {
			return true
		}
	}
	controls := 0
	for _, b := range start {
		if b < ' ' && (b < '\t' || b > '\r') && b != 0x1b {
			controls++
		}
	}
	return controls > len(start)/20 && (controls > 8 || controls > 1 && !utf8.Valid(start))
}

func isASCII(data []byte) bool {
	for _, b := range data {
		if b >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// mostlyUTF8 tells UTF-8 with a few bad bytes from another encoding.
func mostlyUTF8(data []byte) bool {
	good, bad := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			bad++
		}
		data = data[size:]
	}
	return good >= bad
}

// looksWestern holds when accented letters stand among plain ones. In Cyrillic,
// Greek or East Asian encodings the high bytes come in runs.
func looksWestern(data []byte) bool {
	high, inRuns := 0, 0
	for i, b := range data {
		if b >= utf8.RuneSelf {
			high++
			if i >= 2 && data[i-1] >= utf8.RuneSelf && data[i-2] >= utf8.RuneSelf {
				inRuns++
			}
		}
	}
	return inRuns*4 <= high
}

// decodeHTML is decodeText for a page that may declare its encoding or be XHTML.
func decodeHTML(name string, data []byte) (text, doubt string, err error) {
	text, doubt, err = decodeText(data, declaredEncoding(data))
	if hasExtension(name, ".xhtml") || strings.HasPrefix(text, "<?xml") {
		text = fromXHTML(text)
	}
	return text, doubt, err
}
