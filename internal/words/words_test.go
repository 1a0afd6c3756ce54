package words_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/sievelet/sievelet/internal/words"
	"github.com/sievelet/sievelet/internal/words/unicodetables"
)

func newSplitter() *words.Splitter { return &words.Splitter{Tables: unicodetables.Tables{}} }

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"Plain, it's so.":    "Plain@0 it@1 s@2 so@3",
		"os.getUser_id":      "os@0 get@1 User@1 getUser@1 id@2 getUser_id@1 os.getUser_id@0",
		"HTTPServer URLs":    "HTTP@0 Server@0 HTTPServer@0 URLs@1",
		"--dry-run a--b":     "dry@0 run@1 dry-run@0 a@2 b@3",
		"std::vec __init__":  "std@0 vec@1 std::vec@0 init@2 __init__@2",
		"C++ C# n++ page#id": "C++@0 C#@1 n++@2 page@3 id@4",
		"4.12.1. python3.11": "4.12.1@0 python@1 3.11@1 python3.11@1",
		"用Go写代码":             "用@0 Go@1 写@2 写代@2 代@3 代码@3 码@4",
		"soft\u00adhyphen 🙂": "soft\u00adhyphen@0 🙂@1",
		"हिन्दी भाषा":        "हिन्दी@0 भाषा@1",
	} {
		tokens, _ := newSplitter().Split(nil, text)
		var got []string
		for _, token := range tokens {
			got = append(got, fmt.Sprintf("%s@%d", token.In(text), token.Position))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFold(t *testing.T) {
	for word, want := range map[string]string{
		"Café": "cafe", "Cafe\u0301": "cafe", "Łódź": "lodz", "STRAẞE": "strasse", "ﬁＬＥ": "file", "İstanbul": "istanbul",
		"ΟΔΌΣ": "οδοσ", "Ёжик": "ежик", "мой": "мой", "が": "が", "ｶﾞ": "ガ", "שָׁלוֹם": "שלום", "कि": "कि", "a\u00adb": "ab",
		strings.Repeat("ж", 500): strings.Repeat("ж", words.MaxBytes/2),
	} {
		if got := newSplitter().Fold(word); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestNames(t *testing.T) {
	for heading, want := range map[string]string{
		"5.1. Write-ahead max_size": "Write ahead max_size", "Appendix B. Dates": "Dates", "2024 in review": "2024 in review", "ASP.NET tips": "ASP.NET tips",
	} {
		text := heading[words.Numbering(heading):]
		tokens, _ := newSplitter().Split(nil, text)
		var got []string
		for _, token := range words.NameTokens(text, tokens) {
			got = append(got, token.In(text))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", heading, got, want)
		}
	}
}

func FuzzSplit(f *testing.F) {
	for _, seed := range []string{"os.getUser_id C++ 4.1.x", "数据\u0301库 ｶﾞ", "__ -_a::_b. ﷺ", "\xff\u200d\u0640"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s := newSplitter()
		tokens, positions := s.Split(nil, text)
		var counted, end int32
		for _, token := range tokens {
			folded := s.Fold(token.In(text))
			if folded == "" || len(folded) > words.MaxBytes || !utf8.ValidString(folded) || strings.ContainsAny(folded, "\x00\x01") {
				t.Fatalf("%q folds to %q", token.In(text), folded)
			}
			if token.Counts() {
				if token.Position != counted || token.Start < end {
					t.Fatalf("%+v is out of order", token)
				}
				counted, end = counted+1, token.End
			}
		}
		if _, twice := s.Split(nil, text+" "+text); counted != positions || twice != 2*positions {
			t.Errorf("%d tokens count, of %d positions; twice the text has %d", counted, positions, twice)
		}
	})
}
