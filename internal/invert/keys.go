package invert

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"slices"
)

// A keyTable numbers byte strings in the order they come. Unlike a map it holds
// no pointers: tracing a million terms took the collector a third of a build.
type keyTable struct {
	// slots is an open-addressed table, a power of two long and at most half full.
	slots []keySlot
	text  []byte
	// Key n is text[bounds[n]:bounds[n+1]].
	bounds []uint32
}

type keySlot struct {
	hash uint32
	// after is the key's number plus one, so that an empty slot is zero.
	after int32
}

var keySeed = maphash.MakeSeed()

func (t *keyTable) len() int { return max(len(t.bounds)-1, 0) }

func (t *keyTable) key(n int32) []byte { return t.text[t.bounds[n]:t.bounds[n+1]] }

// memory is the bytes that the table holds.
func (t *keyTable) memory() int { return 8*len(t.slots) + cap(t.text) + 4*cap(t.bounds) }

// number returns a key's number, adding the key if it is new.
func (t *keyTable) number(key []byte) (n int32, isNew bool) {
	if 2*t.len() >= len(t.slots) {
		t.grow()
	}
	hash, mask := uint32(maphash.Bytes(keySeed, key)), uint32(len(t.slots)-1)
	i := hash & mask
	for ; t.slots[i].after != 0; i = (i + 1) & mask {
		if slot := t.slots[i]; slot.hash == hash && bytes.Equal(t.key(slot.after-1), key) {
			return slot.after - 1, false
		}
	}
	t.text = append(doubled(t.text, len(key)), key...)
	t.bounds = append(doubled(t.bounds, 1), uint32(len(t.text)))
	t.slots[i] = keySlot{hash, int32(t.len())}
	return int32(t.len() - 1), true
}

func (t *keyTable) grow() {
	old := t.slots
	if old == nil {
		t.bounds = []uint32{0}
	}
	t.slots = make([]keySlot, max(2*len(old), 64))
	mask := uint32(len(t.slots) - 1)
	for _, slot := range old {
		if slot.after != 0 {
			i := slot.hash & mask
			for t.slots[i].after != 0 {
				i = (i + 1) & mask
			}
			t.slots[i] = slot
		}
	}
}

// doubled makes room for n more. Append alone grows a large slice by quarters,
// and so copies it five times over.
func doubled[T any](s []T, n int) []T {
	if len(s)+n <= cap(s) {
		return s
	}
	return append(make([]T, 0, 2*len(s)+n), s...)
}

// A sortedKey carries eight bytes of its key, so that sorting seldom visits the text.
type sortedKey struct {
	bytes  uint64
	number int32
}

// sorted returns the keys' numbers in the order of their bytes.
func (t *keyTable) sorted() []sortedKey {
	keys := make([]sortedKey, t.len())
	for n := range keys {
		keys[n].number = int32(n)
	}
	t.sortFrom(0, keys)
	return keys
}

// sortFrom sorts keys that agree in their first depth bytes: by the next seven,
// and then by how many are left, up to eight.
func (t *keyTable) sortFrom(depth int, keys []sortedKey) {
	for i, k := range keys {
		var next [8]byte
		next[7] = byte(copy(next[:], t.key(k.number)[depth:]))
		keys[i].bytes = binary.BigEndian.Uint64(next[:])
	}
	slices.SortFunc(keys, func(a, b sortedKey) int { return cmp.Compare(a.bytes, b.bytes) })
	for len(keys) > 0 {
		n := 1
		for n < len(keys) && keys[n].bytes == keys[0].bytes {
			n++
		}
		if n > 1 {
			t.sortFrom(depth+7, keys[:n])
		}
		keys = keys[n:]
	}
}
