package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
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

// This package of Go's own leans on goroutines, reflection, deep recursion and recover.
func TestGoOwnTestsPassWithStraightJumps(t *testing.T) {
	const pkg = "text/template"
	path := filepath.Join(t.TempDir(), "test.wasm")
	must(goForWasm("test", "-c", "-o", path, pkg).Output())
	s := must(findSymbols(must(parseModule(must(os.ReadFile(path))))))
	changed := 0
	for i, data := range s.bodies {
		b := must(parseBody(data))
		b.straightenJumps(s.defers(i))
		if s.bodies[i] = b.encode(); !bytes.Equal(s.bodies[i], data) {
			changed++
		}
	}
	if changed < len(s.bodies)/2 {
		t.Errorf("only %d of %d functions changed", changed, len(s.bodies))
	}
	if err := os.WriteFile(path, s.encode(), 0o644); err != nil {
		t.Fatal(err)
	}

	root := strings.TrimSpace(string(must(goForWasm("env", "GOROOT").Output())))
	// The tests that are skipped need the go command.
	run := exec.Command(filepath.Join(root, "lib/wasm/go_js_wasm_exec"), path, "-test.short", "-test.skip=Linker")
	run.Dir, run.Env = filepath.Join(root, "src", pkg), []string{"PATH=" + os.Getenv("PATH")}
	if out, err := run.CombinedOutput(); err != nil || !bytes.HasSuffix(out, []byte("PASS\n")) {
		t.Errorf("%v:\n%s", err, out)
	}
}
