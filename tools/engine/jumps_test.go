package main

import (
	"bytes"
	"slices"
	"testing"
)

func TestStraightenJumps(t *testing.T) {
	jump := func(pc, depth byte) []byte { return []byte{opI32Const, pc, opLocalSet, 0, opBr, depth} }
	function := func(table, first []byte) []byte {
		return slices.Concat(
			[]byte{0, opBlock, 0x40, opLoop, 0x40, opBlock, 0x40, opBlock, 0x40, opBlock, 0x40, opBlock, 0x40},
			[]byte{opLocalGet, 0, opBrTable}, table, []byte{opEnd},
			[]byte{opIf, 0x40}, first, []byte{opEnd, opEnd}, // segment 0 may jump to 3
			[]byte{opCall, 9, opBrIf, 3, opEnd}, // 1 calls, and resumes at 2
			jump(2, 1), []byte{opEnd},           // 2 jumps back to 1
			[]byte{opEnd, opEnd, opEnd})
	}
	table := []byte{5, 0, 0, 1, 2, 3, 3}
	for defers, want := range map[bool][]byte{false: {3, 0, 0, 1, 2}, true: {4, 0, 0, 1, 2, 3}} {
		b := must(parseBody(function(table, jump(4, 4))))
		b.straightenJumps(defers)
		if got, want := b.encode(), function(want, []byte{opBr, 3}); !bytes.Equal(got, want) {
			t.Errorf("defers %v:\ngot  % x\nwant % x", defers, got, want)
		}
	}
}
