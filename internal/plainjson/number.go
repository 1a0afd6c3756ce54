package plainjson

import "math"

// ParseNumber reads a decimal number, with an optional sign and exponent. It is
// exact up to 15 digits, and does without strconv's 11 KB table.
func ParseNumber(s string) (float64, bool) {
	sign, s := cutSign(s)
	value, whole, s := cutDigits(0, s)
	places := 0
	if s != "" && s[0] == '.' {
		value, places, s = cutDigits(value, s[1:])
	}
	exponent := 0.0
	if s != "" && s[0]|0x20 == 'e' {
		direction, rest := cutSign(s[1:])
		var digits int
		if exponent, digits, s = cutDigits(0, rest); digits == 0 {
			return 0, false
		}
		exponent = direction * min(exponent, 999)
	}
	if whole+places == 0 || s != "" {
		return 0, false
	}
	if shift := int(exponent) - places; shift < 0 {
		value /= math.Pow10(-shift)
	} else if value != 0 {
		value *= math.Pow10(shift)
	}
	return sign * value, !math.IsNaN(value)
}

func cutSign(s string) (sign float64, rest string) {
	switch {
	case s != "" && s[0] == '-':
		return -1, s[1:]
	case s != "" && s[0] == '+':
		return 1, s[1:]
	}
	return 1, s
}

func cutDigits(value float64, s string) (_ float64, count int, rest string) {
	for count < len(s) && s[count]-'0' < 10 {
		value = value*10 + float64(s[count]-'0')
		count++
	}
	return value, count, s[count:]
}

// AppendInt writes n in decimal.
func AppendInt(dst []byte, n int) []byte {
	if n < 0 {
		dst, n = append(dst, '-'), -n
	}
	if n >= 10 {
		dst = AppendInt(dst, n/10)
	}
	return append(dst, byte('0'+n%10))
}

// AppendFloat writes a number from 0 to 10^12, to six decimal places.
func AppendFloat(dst []byte, f float64) []byte {
	if math.IsNaN(f) {
		f = 0
	}
	const unit = 1_000_000
	n := int(max(0, min(f, 1e12))*unit + 0.5)
	dst = AppendInt(dst, n/unit)
	if n %= unit; n > 0 {
		dst = append(dst, '.')
	}
	for place := unit / 10; n > 0; place /= 10 {
		dst = append(dst, byte('0'+n/place))
		n %= place
	}
	return dst
}
