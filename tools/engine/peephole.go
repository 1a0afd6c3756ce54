package main

import (
	"encoding/binary"
	"math"
	"slices"
)

// Go computes addresses in 64 bits and then wraps them to 32. shorten does in 32
// bits what it can, which is less to download and less for the browser to compile.
func (b *body) shorten() {
	var out []instruction
	for _, in := range b.code {
		out = append(out, in)
		tail := func(ops ...byte) bool { return hasOps(out[max(0, len(out)-len(ops)):], ops...) }
		switch n := len(out); {
		case tail(opI64Const, opWrap) && isSmall(out[n-2].operand):
			out = append(out[:n-2], constant(out[n-2].operand))
		case tail(opExtend, opWrap):
			out = out[:n-2]
		case tail(opExtend, opI64Const, opI64Add, opWrap) && isSmall(out[n-3].operand):
			out = append(out[:n-4], constant(out[n-3].operand), plain(opI32Add))
		case tail(opI32Eqz, opI32Eqz, opBrIf), tail(opI32Eqz, opI32Eqz, opIf):
			out = append(out[:n-3], in)
		case in.op == opI32Eqz && n > 1 && opposites[out[n-2].op] != 0:
			out = append(out[:n-2], plain(opposites[out[n-2].op]))
		case isLoad(in.op):
			out = foldOffset(out, n-1)
		case isStore(in.op):
			out = foldOffset(out, startOfValue(out[:n-1]))
		}
	}
	b.code = out
}

// opposites pairs the comparisons of 64-bit integers: eq and ne, then lt and ge
// and gt and le, signed and unsigned.
var opposites = map[byte]byte{
	0x51: 0x52, 0x52: 0x51,
	0x53: 0x59, 0x59: 0x53, 0x54: 0x5a, 0x5a: 0x54,
	0x55: 0x57, 0x57: 0x55, 0x56: 0x58, 0x58: 0x56,
}

func isSmall(v int) bool { return v >= 0 && v <= math.MaxInt32 }

func constant(v int) instruction {
	return instruction{op: opI32Const, operand: v, bytes: appendAddress([]byte{opI32Const}, v)}
}

// foldOffset moves a constant from the address that ends at end into the load or
// store that ends the code. The stack pointer is too low for that sum to wrap.
func foldOffset(code []instruction, end int) []instruction {
	if end < 3 || !hasOps(code[end-3:end], opLocalGet, opI32Const, opI32Add) || code[end-3].operand != stackPointer || code[end-2].operand < 0 {
		return code
	}
	access := &code[len(code)-1]
	c := cursor{data: access.bytes, at: 1}
	alignment, offset := c.byte(), c.unsigned()
	access.bytes = binary.AppendUvarint([]byte{access.op, alignment}, uint64(offset+code[end-2].operand))
	return slices.Delete(code, end-2, end)
}

// startOfValue finds the start of the simple expression that ends the code, or returns 0.
func startOfValue(code []instruction) int {
	wanted := 1
	for i, in := range slices.Backward(code) {
		switch op := in.op; {
		case op == opLocalGet, op == opGlobalGet, op >= opI32Const && op <= opF64Const:
			wanted--
		case op >= opI64Add && op <= opI64Rotr:
			wanted++
		case !isLoad(op) && op != opWrap && op != opExtend:
			return 0
		}
		if wanted == 0 {
			return i
		}
	}
	return 0
}
