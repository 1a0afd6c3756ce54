package plainjson

import (
	"encoding/json"
	"errors"
	"math"
	"strings"
	"testing"
	"unicode/utf8"
)

func agrees(v *Value, want any) bool {
	switch want := want.(type) {
	case bool:
		return v.Kind == Bool && v.IsTrue() == want
	case float64:
		return v.Kind == Number && (len(v.Text) > 20 || math.Abs(v.Float()-want) <= 1e-12*math.Abs(want)+1e-280)
	case string:
		return v.Kind == String && v.Text == want
	case []any:
		ok := v.Kind == Array && len(v.Items) == len(want)
		for i := 0; ok && i < len(want); i++ {
			ok = agrees(&v.Items[i], want[i])
		}
		return ok
	case map[string]any:
		// Of a repeated key, encoding/json keeps the last and Get the first.
		ok := v.Kind == Object && len(v.Items) >= len(want)
		for key, member := range want {
			ok = ok && (len(v.Items) > len(want) || agrees(v.Get(key), member))
		}
		return ok
	}
	return v.Kind == Null
}

func FuzzParseAgreesWithTheStandardLibrary(f *testing.F) {
	for _, seed := range []string{` {"a": [1, -2.5e3, true, null], "": {}} `, `"\u00e9\ud83d\ude42\ud83d\n\"\\\/"`, `[1,`, `0.000123`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		v, err := Parse(text)
		var want any
		if json.Unmarshal([]byte(text), &want) == nil && utf8.ValidString(text) && !errors.Is(err, ErrDepth) && (err != nil || !agrees(v, want)) {
			t.Errorf("got %+v, %v, want %v", v, err, want)
		}
		var back string
		if err := json.Unmarshal(AppendString(nil, text), &back); err != nil || back != text && utf8.ValidString(text) {
			t.Errorf("came back as %q, %v", back, err)
		}
	})
}

func TestFaults(t *testing.T) {
	for _, text := range []string{"", "[1,", `{"a" 1}`, `"open`, `"\x"`, "1 2", "nul", "[1,]"} {
		if _, err := Parse(text); !errors.Is(err, ErrSyntax) {
			t.Errorf("%q: got %v", text, err)
		}
	}
	if _, err := Parse(strings.Repeat("[", 1000)); !errors.Is(err, ErrDepth) {
		t.Errorf("got %v", err)
	}
}

func TestAppendFloat(t *testing.T) {
	for f, want := range map[float64]string{0: "0", 12.5: "12.5", 0.0000304: "0.00003", 0.9999999: "1", math.Inf(1): "1000000000000"} {
		if got := string(AppendFloat(nil, f)); got != want {
			t.Errorf("%v: got %s, want %s", f, got, want)
		}
	}
}
