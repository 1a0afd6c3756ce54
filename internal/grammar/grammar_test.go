package grammar

import (
	"strings"
	"testing"
)

func TestEachStemmerJoinsTwoFormsOfAWord(t *testing.T) {
	pairs := map[string]string{
		"ar": "الكتاب كتاب", "da": "husene huset", "de": "häuser haus", "en": "connected connection", "es": "casas casa", "fi": "talossa talosta",
		"fr": "maisons maison", "ga": "bhfear fear", "hu": "házban házak", "it": "libri libro", "nl": "boeken boek", "no": "husene huset",
		"pt": "livros livro", "ro": "copilului copilul", "ru": "книги книга", "sv": "bilarna bilar", "ta": "வீடுகள் வீடு", "tr": "kitaplar kitap",
	}
	for language := range stemmers {
		if a, b, _ := strings.Cut(pairs[language], " "); a == b || Stem(language, a) != Stem(language, b) {
			t.Errorf("%s: %q and %q have the stems %q and %q", language, a, b, Stem(language, a), Stem(language, b))
		}
	}
	if got := Stem("pl", "domy"); got != "domy" {
		t.Errorf("a language with no stemmer gave %q", got)
	}
}
