package plainjson

const hexDigits = "0123456789abcdef"

// AppendString writes s as a JSON string.
func AppendString(dst []byte, s string) []byte {
	dst = append(dst, '"')
	plain := 0
	for i := range len(s) {
		switch c := s[i]; {
		case c == '"' || c == '\\':
			dst, plain = append(append(dst, s[plain:i]...), '\\'), i
		case c < ' ' || c == 0x7F:
			dst, plain = append(append(dst, s[plain:i]...), '\\', 'u', '0', '0', hexDigits[c>>4], hexDigits[c&15]), i+1
		}
	}
	return append(append(dst, s[plain:]...), '"')
}

// AppendStrings writes an array of strings.
func AppendStrings(dst []byte, list []string) []byte {
	dst = append(dst, '[')
	for _, s := range list {
		dst = AppendString(Next(dst), s)
	}
	return append(dst, ']')
}

// Next writes the comma that comes before any item but the first.
func Next(dst []byte) []byte {
	if last := dst[len(dst)-1]; last == '[' || last == '{' {
		return dst
	}
	return append(dst, ',')
}

// Key starts the next member of an object.
func Key(dst []byte, key string) []byte { return append(AppendString(Next(dst), key), ':') }
