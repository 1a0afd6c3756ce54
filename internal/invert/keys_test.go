package invert

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestKeyTableAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var table keyTable
	numbers := map[string]int32{}
	for range 20_000 {
		// Zeros and long shared beginnings are what a sort by pieces could get wrong.
		key := make([]byte, random.IntN(24))
		for i := max(0, len(key)-random.IntN(10)); i < len(key); i++ {
			key[i] = "\x00a\xff"[random.IntN(3)]
		}
		want, known := numbers[string(key)]
		if !known {
			want = int32(len(numbers))
			numbers[string(key)] = want
		}
		if n, isNew := table.number(key); n != want || isNew == known {
			t.Fatalf("%q: got %d, new %v; want %d", key, n, isNew, want)
		}
	}
	var got []string
	for _, k := range table.sorted() {
		got = append(got, string(table.key(k.number)))
	}
	if !slices.Equal(got, slices.Sorted(maps.Keys(numbers))) {
		t.Error("the keys are out of order")
	}
}

func TestPoolAgreesWithSlices(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	var p pool
	chains, want := make([]chain, 500), make([][]byte, 500)
	for range 5000 {
		i, data := random.IntN(1+random.IntN(len(chains))), make([]byte, random.IntN(1<<random.IntN(13)))
		for k := range data {
			data[k] = byte(random.Uint32())
		}
		p.write(&chains[i], data)
		want[i] = append(want[i], data...)
	}
	for i, c := range chains {
		if !slices.Equal(p.appendChain(nil, c), want[i]) {
			t.Fatalf("list %d, of %d bytes, came back changed", i, len(want[i]))
		}
	}
}
