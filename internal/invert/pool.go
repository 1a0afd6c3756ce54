package invert

import "encoding/binary"

// A pool holds many growing lists of bytes. Each is a chain of blocks that double
// in size, and a full block ends with the address of the next. Nothing is copied
// as a list grows, and the collector has only the slabs to trace.
type pool struct {
	slabs [][]byte
	// free is the address of the first byte that no block has.
	free uint32
}

const (
	slabBytes    = 64 << 10
	addressBytes = 4
	// Most terms occur once, and their one posting fits the first block.
	firstBlockBytes = 12
	maxDoublings    = 7
)

// A chain is one list in a pool. The zero chain is empty.
type chain struct {
	first, end uint32
	// room is what the last block can still take, and level says how large it is.
	room  uint16
	level uint8
}

func blockBytes(level uint8) int { return firstBlockBytes << (level - 1) }

func nextLevel(level uint8) uint8 { return min(level+1, maxDoublings+1) }

func (p *pool) memory() int { return len(p.slabs) * slabBytes }

func (p *pool) at(address uint32) []byte { return p.slabs[address/slabBytes][address%slabBytes:] }

func (p *pool) write(c *chain, data []byte) {
	for len(data) > 0 {
		if c.room == 0 {
			p.extend(c)
		}
		n := copy(p.at(c.end)[:c.room], data)
		c.end, c.room, data = c.end+uint32(n), c.room-uint16(n), data[n:]
	}
}

func (p *pool) extend(c *chain) {
	size := blockBytes(nextLevel(c.level))
	if int(p.free)+size > p.memory() {
		p.free, p.slabs = uint32(p.memory()), append(p.slabs, make([]byte, slabBytes))
	}
	if c.level == 0 {
		c.first = p.free
	} else {
		binary.LittleEndian.PutUint32(p.at(c.end), p.free)
	}
	c.end, c.room, c.level = p.free, uint16(size-addressBytes), nextLevel(c.level)
	p.free += uint32(size)
}

// appendChain appends all that was written to c.
func (p *pool) appendChain(dst []byte, c chain) []byte {
	if c.level == 0 {
		return dst
	}
	for address, level := c.first, uint8(1); ; level = nextLevel(level) {
		block, size := p.at(address), blockBytes(level)-addressBytes
		// Later blocks have higher addresses, so only the last can reach the end.
		if used := int(c.end - address); used <= size {
			return append(dst, block[:used]...)
		}
		dst, address = append(dst, block[:size]...), binary.LittleEndian.Uint32(block[size:])
	}
}
