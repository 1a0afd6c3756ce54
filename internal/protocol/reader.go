package protocol

import (
	"cmp"
	"errors"

	"github.com/sievelet/sievelet/internal/plainjson"
	"github.com/sievelet/sievelet/internal/search"
)

func wrong(message string) error { return &search.RequestError{Message: message} }

func parse(text, what string) (*plainjson.Value, error) {
	v, err := plainjson.Parse(text)
	if err != nil {
		return v, &search.RequestError{Message: what + " is " + err.Error(), Limit: errors.Is(err, plainjson.ErrDepth)}
	}
	return v, nil
}

// A reader takes typed values out of JSON, and keeps the first fault that it meets.
type reader struct{ err error }

func (r *reader) fail(message string) {
	if r.err == nil {
		r.err = wrong(message)
	}
}

func (r *reader) expect(v *plainjson.Value, holds bool, what string) {
	if !holds {
		r.fail(v.Key + " must be " + what)
	}
}

// members returns those of an object that are not null. Null itself has none.
func (r *reader) members(v *plainjson.Value) (members []*plainjson.Value) {
	r.expect(v, v.Kind == plainjson.Object || v.Kind == plainjson.Null, "an object")
	for i := range v.Items {
		if v.Items[i].Kind != plainjson.Null {
			members = append(members, &v.Items[i])
		}
	}
	return members
}

func (r *reader) text(v *plainjson.Value) string {
	if v.Kind != plainjson.String {
		r.fail(cmp.Or(v.Key, "the prefix") + " must be a string")
	}
	return v.Text
}

func (r *reader) flag(v *plainjson.Value) bool {
	r.expect(v, v.Kind == plainjson.Bool, "true or false")
	return v.IsTrue()
}

func (r *reader) number(v *plainjson.Value) float64 {
	r.expect(v, v.Kind == plainjson.Number && v.Float() >= 0, "a number, and not negative")
	return v.Float()
}

func (r *reader) count(v *plainjson.Value) int {
	r.number(v)
	return v.Int()
}
