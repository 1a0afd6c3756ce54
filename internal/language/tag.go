// Package language names the language that a page is indexed and searched
// under. What a language's words mean is package grammar's business.
package language

import "strings"

// Normalize reduces a BCP 47 tag to its language, so that en and en-US are one.
// Traditional Chinese stays apart, since its readers type other characters.
func Normalize(tag string) string {
	lower := []byte(tag + "-")
	for i, c := range lower {
		switch {
		case c >= 'A' && c <= 'Z':
			lower[i] += 'a' - 'A'
		case (c < 'a' || c > 'z') && (c < '0' || c > '9'):
			lower[i] = '-'
		}
	}
	primary, rest, _ := strings.Cut(string(lower), "-")
	switch primary {
	case "nb", "nn":
		return "no"
	case "zh":
		for rest != "" {
			var subtag string
			switch subtag, rest, _ = strings.Cut(rest, "-"); subtag {
			case "hans":
				return primary
			case "hant", "tw", "hk", "mo":
				return "zh-hant"
			}
		}
	}
	return primary
}
