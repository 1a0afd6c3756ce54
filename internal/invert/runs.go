package invert

import (
	"container/heap"
	"maps"
	"slices"
	"strings"
)

// runs holds the current run in memory, and the earlier ones in a spool.
type runs struct {
	current map[string]*pending
	spilled *spool
	// ends holds where each spilled run stops.
	ends []int64
}

// A pending list is a term's postings in one run. Each is a page gap, then what
// the analyzer encoded. A form has a count alone.
type pending struct {
	count, last int32
	data        []byte
}

// pendingOverhead is what a term costs in the map, besides its key and data.
const pendingOverhead = 96

// add returns by how many bytes the run grew.
func (r *runs) add(number int32, p *Page) (grown int64) {
	if r.current == nil {
		r.current = map[string]*pending{}
	}
	postings := p.postings
	for _, t := range p.terms {
		list := r.current[t.key]
		if list == nil {
			list = &pending{}
			r.current[t.key] = list
			grown += int64(len(t.key) + pendingOverhead)
		}
		if list.count++; t.size > 0 {
			room := cap(list.data)
			list.data = append(appendNumber(list.data, number-list.last), postings[:t.size]...)
			list.last, postings = number, postings[t.size:]
			grown += int64(cap(list.data) - room)
		}
	}
	return grown
}

func (r *runs) spill() {
	if len(r.current) == 0 {
		return
	}
	var data []byte
	for _, key := range slices.Sorted(maps.Keys(r.current)) {
		list := r.current[key]
		data = append(appendNumber(appendText(data[:0], key), list.count), list.data...)
		r.spilled.add(data)
	}
	r.current, r.ends = nil, append(r.ends, r.spilled.size())
}

// mergeBuffers is the memory that the readers of all runs share.
const mergeBuffers = 16 << 20

// merge visits every pending list, by key and then by run, and so in page order.
func (r *runs) merge(visit func(key string, count int32, data record)) {
	r.spill()
	var heads runHeap
	start := int64(0)
	for i, end := range r.ends {
		head := &runHead{reader: r.spilled.reader(start, end, min(spoolBuffer, mergeBuffers/len(r.ends))), run: i}
		if head.advance() {
			heads = append(heads, head)
		}
		start = end
	}
	for heap.Init(&heads); len(heads) > 0; {
		head := heads[0]
		count := head.rest.number()
		visit(head.key, count, head.rest)
		if head.advance() {
			heap.Fix(&heads, 0)
		} else {
			heap.Pop(&heads)
		}
	}
}

type runHead struct {
	reader *spoolReader
	run    int
	key    string
	rest   record
}

func (h *runHead) advance() bool {
	if !h.reader.next() {
		return false
	}
	h.rest = h.reader.record
	h.key = h.rest.text()
	return true
}

type runHeap []*runHead

func (h runHeap) Len() int      { return len(h) }
func (h runHeap) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h runHeap) Less(i, j int) bool {
	order := strings.Compare(h[i].key, h[j].key)
	return order < 0 || order == 0 && h[i].run < h[j].run
}
func (h *runHeap) Push(head any) { *h = append(*h, head.(*runHead)) }
func (h *runHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
