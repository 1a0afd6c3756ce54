package language

import "testing"

func TestNormalize(t *testing.T) {
	for tag, want := range map[string]string{
		"": "", "EN-us": "en", "pt_BR": "pt", "nb-NO": "no", "zh-CN": "zh", "zh-TW": "zh-hant", "zh-Hant": "zh-hant", "zh-Hans-HK": "zh",
	} {
		if got := Normalize(tag); got != want {
			t.Errorf("%q: got %q, want %q", tag, got, want)
		}
	}
}
