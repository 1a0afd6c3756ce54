package invert

import (
	"strings"

	"github.com/sievelet/sievelet/internal/grammar"
	"github.com/sievelet/sievelet/internal/indexfmt"
	"github.com/sievelet/sievelet/internal/words"
)

// In a run, a vocabulary key is followed by a zero and a tag, so that all that
// belongs to one entry sorts together. The tag is a list's field, or formTag and a stem.
const formTag = 0x10

func listKey(key string, field indexfmt.Field) string { return key + "\x00" + string(rune(field)) }
func formKey(word, stem string) string                { return word + "\x00" + string(rune(formTag)) + stem }

func splitKey(runKey string) (key string, tag byte, stem string) {
	key, rest, _ := strings.Cut(runKey, "\x00")
	return key, rest[0], rest[1:]
}

// A tally counts one term on the page in hand.
type tally struct {
	key string
	// freq is zero between pages.
	freq, last int32
	gaps       []byte
}

// A stem has a tally for each field in which it has been seen.
type stem struct {
	text   string
	fields [indexfmt.Faint + 1]*tally
}

func (s *stem) tally(field indexfmt.Field) *tally {
	if s.fields[field] == nil {
		s.fields[field] = &tally{key: listKey(s.text, field)}
	}
	return s.fields[field]
}

type word struct {
	folded string
	form   *tally
	stem   *stem
}

// A dictionary remembers how the words of one language were folded and stemmed.
type dictionary struct {
	language string
	splitter *words.Splitter
	written  map[string]*word
	forms    map[string]*word
	stems    map[string]*stem
}

func newDictionary(language string, splitter *words.Splitter) *dictionary {
	return &dictionary{language, splitter, map[string]*word{}, map[string]*word{}, map[string]*stem{}}
}

func (d *dictionary) word(written string) *word {
	if w := d.written[written]; w != nil {
		return w
	}
	written = strings.Clone(written)
	folded := d.splitter.Fold(written)
	text := folded
	if words.IsAlphabetic(folded) {
		if stemmed := d.splitter.Fold(grammar.Stem(d.language, d.splitter.Lower(written))); stemmed != "" {
			text = stemmed
		}
	}
	key := formKey(folded, text)
	w := d.forms[key]
	if w == nil {
		w = &word{folded, &tally{key: key}, d.stem(text)}
		d.forms[key] = w
	}
	d.written[written] = w
	return w
}

func (d *dictionary) stem(text string) *stem {
	s := d.stems[text]
	if s == nil {
		s = &stem{text: text}
		d.stems[text] = s
	}
	return s
}
