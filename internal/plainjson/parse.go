// Package plainjson reads and writes JSON without reflection, because
// encoding/json would add over 200 KB to the engine's download.
package plainjson

import (
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Kind is the type of a JSON value.
type Kind uint8

// The kinds. An absent member is Null.
const (
	Null Kind = iota
	Bool
	Number
	String
	Array
	Object
)

// MaxDepth is how deeply values may nest.
const MaxDepth = 100

// The errors of Parse.
var (
	ErrSyntax = errors.New("not valid JSON")
	ErrDepth  = errors.New("nested beyond the limit of 100 levels")
)

// A Value is a parsed JSON value.
type Value struct {
	Kind Kind
	// Key is the value's name in its object.
	Key string
	// Text is a string's content, or a number or a boolean as written.
	Text  string
	Items []Value
}

// Get returns an object's member.
func (v *Value) Get(key string) *Value {
	for i := range v.Items {
		if v.Items[i].Key == key {
			return &v.Items[i]
		}
	}
	return &Value{}
}

// IsTrue reports whether the value is true.
func (v *Value) IsTrue() bool { return v.Kind == Bool && v.Text == "true" }

// Float returns a number, and zero for anything else.
func (v *Value) Float() float64 {
	if v.Kind != Number {
		return 0
	}
	f, _ := ParseNumber(v.Text)
	return f
}

// Int returns a number without its fraction, brought within 32 bits.
func (v *Value) Int() int { return int(max(min(v.Float(), 1<<31-1), -1<<31)) }

// Strings returns the text of an array's items.
func (v *Value) Strings() []string {
	var list []string
	for i := range v.Items {
		list = append(list, v.Items[i].Text)
	}
	return list
}

// Parse reads one value.
func Parse(text string) (*Value, error) {
	p := parser{rest: text}
	v := p.value(0)
	if p.skipSpace(); p.err == nil && p.rest != "" {
		p.err = ErrSyntax
	}
	return &v, p.err
}

type parser struct {
	rest string
	err  error
}

func (p *parser) fail(err error) {
	if p.err == nil {
		p.rest, p.err = "", err
	}
}

func (p *parser) skipSpace() {
	for p.rest != "" && p.rest[0] <= ' ' {
		p.rest = p.rest[1:]
	}
}

func (p *parser) take(c byte) bool {
	if p.skipSpace(); p.rest == "" || p.rest[0] != c {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *parser) expect(c byte) {
	if !p.take(c) {
		p.fail(ErrSyntax)
	}
}

func (p *parser) value(depth int) Value {
	switch {
	case depth > MaxDepth:
		p.fail(ErrDepth)
		return Value{}
	case p.take('"'):
		return Value{Kind: String, Text: p.string()}
	case p.take('['):
		return p.items(Array, ']', depth)
	case p.take('{'):
		return p.items(Object, '}', depth)
	}
	end := 0
	for end < len(p.rest) && p.rest[end] > ' ' && strings.IndexByte(",]}", p.rest[end]) < 0 {
		end++
	}
	word := p.rest[:end]
	p.rest = p.rest[end:]
	switch word {
	case "null":
		return Value{}
	case "true", "false":
		return Value{Kind: Bool, Text: word}
	}
	if _, ok := ParseNumber(word); !ok {
		p.fail(ErrSyntax)
	}
	return Value{Kind: Number, Text: word}
}

func (p *parser) items(kind Kind, closer byte, depth int) Value {
	v := Value{Kind: kind}
	for p.err == nil && !p.take(closer) {
		if len(v.Items) > 0 {
			p.expect(',')
		}
		key := ""
		if kind == Object {
			p.expect('"')
			key = p.string()
			p.expect(':')
		}
		item := p.value(depth + 1)
		item.Key = key
		v.Items = append(v.Items, item)
	}
	return v
}

// string reads what follows an opening quote.
func (p *parser) string() string {
	var unescaped []byte
	for i := 0; i < len(p.rest); i++ {
		switch before := p.rest[:i]; p.rest[i] {
		case '"':
			if p.rest = p.rest[i+1:]; unescaped == nil {
				return before
			}
			return string(append(unescaped, before...))
		case '\\':
			p.rest, i = p.rest[i:], -1
			unescaped = utf8.AppendRune(append(unescaped, before...), p.escape())
		}
	}
	p.fail(ErrSyntax)
	return ""
}

func (p *parser) escape() rune {
	if len(p.rest) >= 2 {
		if i := strings.IndexByte(`"\/bfnrt`, p.rest[1]); i >= 0 {
			p.rest = p.rest[2:]
			return rune("\"\\/\b\f\n\r\t"[i])
		}
	}
	r := codeUnit(p.rest)
	if r < 0 {
		p.fail(ErrSyntax)
		return 0
	}
	p.rest = p.rest[6:]
	if pair := utf16.DecodeRune(r, codeUnit(p.rest)); pair != utf8.RuneError {
		p.rest = p.rest[6:]
		return pair
	}
	return r
}

// codeUnit reads \uXXXX, or returns -1.
func codeUnit(s string) rune {
	if len(s) < 6 || s[:2] != `\u` {
		return -1
	}
	var r rune
	for i := 2; i < 6; i++ {
		digit := strings.IndexByte(hexDigits, s[i]|0x20)
		if digit < 0 || s[i] < '0' {
			return -1
		}
		r = r<<4 | rune(digit)
	}
	return r
}
