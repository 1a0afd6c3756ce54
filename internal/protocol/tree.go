package protocol

import (
	"github.com/sievelet/sievelet/internal/plainjson"
	"github.com/sievelet/sievelet/internal/query"
)

// ParseTree reads a structured query. The search checks what it says.
func ParseTree(data []byte) (*query.Node, error) {
	v, err := parse(string(data), "the query tree")
	if err != nil {
		return nil, err
	}
	var r reader
	n := r.tree(v)
	return n, r.err
}

func (r *reader) tree(v *plainjson.Value) *query.Node {
	n := &query.Node{Op: query.Word, Text: v.Text}
	if v.Kind != plainjson.Object {
		if v.Kind != plainjson.String {
			r.fail("a node of the query tree must be a string or an object")
		}
		return n
	}
	for _, member := range r.members(v) {
		switch member.Key {
		case "op":
			n.Op = query.Op(r.text(member))
		case "text":
			n.Text = r.text(member)
		case "field":
			n.Field = r.text(member)
		case "weight":
			n.Weight = r.number(member)
		case "distance":
			n.Distance = r.count(member)
		case "required":
			n.Required = r.flag(member)
		case "prefix":
			n.Prefix = r.flag(member)
		case "children":
			r.expect(member, member.Kind == plainjson.Array, "an array")
			for i := range member.Items {
				n.Children = append(n.Children, r.tree(&member.Items[i]))
			}
		default:
			r.fail(`"` + member.Key + `" is no member of a query tree`)
		}
	}
	return n
}
