package invert

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/zeebo/xxh3"

	"github.com/sievelet/sievelet/internal/grammar"
	"github.com/sievelet/sievelet/internal/indexfmt"
	"github.com/sievelet/sievelet/internal/words"
	"github.com/sievelet/sievelet/internal/words/unicodetables"
)

const (
	// A search reads about eight chunks, and under leastChunkBytes a response's
	// headers would outweigh what a smaller chunk saves.
	leastChunkBytes = 1400
	// A segment of up to packedBytes is one file: it costs less to fetch beside the
	// engine than the round trips that it saves.
	packedBytes = 96 << 10
)

// A Segment is ready to be written.
type Segment struct {
	Info indexfmt.SegmentInfo

	builder  *builder
	contents indexfmt.Contents
	bytes    int
	// chunkBytes is the size that it is cut to.
	chunkBytes int
}

// encode merges the runs while it compresses the text.
func (b *builder) encode() (*Segment, error) {
	s := &Segment{builder: b, Info: indexfmt.SegmentInfo{Language: b.language, Pages: len(b.lengths)}}
	c := &s.contents
	vocabulary, lexicon, text, extent := b.newSpool(), b.newSpool(), b.newSpool(), b.newSpool()
	var group sync.WaitGroup
	group.Go(func() { c.Model = encodeText(b.pages, text) })

	extentBytes := 0
	place := func(data []byte) indexfmt.Range {
		extent.add(data)
		extentBytes += len(data)
		return indexfmt.Range{Offset: extentBytes - len(data), Size: len(data)}
	}
	c.Columns = b.columns.write(len(b.lengths), place)
	w := newVocabularyWriter(b.lengths, vocabulary, place)
	b.runs.merge(w.add)
	w.flush()
	c.CosineWeights, c.MaxFreqs = w.pageWeights()
	writeLexicon(w.words, lexicon)
	group.Wait()
	b.pages.close()
	b.runs.spilled.close()
	b.columns = nil

	c.Lengths = b.lengths
	c.FunctionWords = slices.Compact(slices.Sorted(slices.Values(foldAll(grammar.FunctionWords(b.language)))))
	c.Endings = foldAll(grammar.Endings(b.language))
	c.Vocabulary, c.Lexicon, c.Pages, c.Extent = entriesOf(vocabulary), entriesOf(lexicon), recordsOf(text), recordsOf(extent)
	s.bytes = int(vocabulary.size() + lexicon.size() + text.size() + extent.size())
	for _, column := range c.Columns {
		if column.IsSort {
			s.Info.Sorts = append(s.Info.Sorts, column.Key)
		} else {
			s.Info.Filters = append(s.Info.Filters, column.Key)
		}
	}
	return s, b.err()
}

func foldAll(list []string) []string {
	splitter := words.Splitter{Tables: unicodetables.Tables{}}
	for i, word := range list {
		list[i] = splitter.Fold(word)
	}
	return list
}

func entriesOf(s *spool) func(func(string, []byte)) {
	return func(visit func(string, []byte)) {
		for data := range s.all() {
			r := record(data)
			key := r.text()
			visit(key, r)
		}
	}
}

func recordsOf(s *spool) func(func([]byte)) {
	return func(visit func([]byte)) {
		for data := range s.all() {
			visit(data)
		}
	}
}

// cutToFit finds a small chunk size with which the segments have at most
// maxChunks chunks, and names them.
func cutToFit(segments []*Segment, maxChunks int) error {
	bytes := 0
	for _, s := range segments {
		bytes += s.bytes
	}
	// Front-coding and the larger chunks of some regions make the chunks fewer than the bytes suggest.
	size := max(leastChunkBytes, bytes*3/4/max(maxChunks, 1))
	for {
		chunks := 0
		for _, s := range segments {
			if err := s.measure(size); err != nil {
				return err
			}
			chunks += s.Info.Chunks
		}
		if chunks <= max(maxChunks, len(segments)) {
			return nil
		}
		size = size*chunks/max(maxChunks, 1) + size/32
	}
}

func (s *Segment) measure(chunkBytes int) error {
	s.chunkBytes, s.Info.Chunks = chunkBytes, 0
	hash := xxh3.New()
	s.cut(func(_ int, payload []byte) {
		fmt.Fprint(hash, len(payload), s.Info.Language)
		_, _ = hash.Write(payload) // it never fails
		s.Info.Chunks++
	})
	s.Info.ID = blobID(hash.Sum64())
	return s.builder.err()
}

func blobID(hash uint64) string { return fmt.Sprintf("%016x", hash) }

func (s *Segment) cut(emit func(n int, payload []byte)) {
	if s.bytes <= max(packedBytes, s.chunkBytes) {
		var packed []byte
		root := s.contents.Cut(leastChunkBytes, func(payload []byte) { packed = indexfmt.Pack(packed, payload) })
		emit(0, append(root, packed...))
		return
	}
	n := 0
	root := s.contents.Cut(s.chunkBytes, func(payload []byte) {
		n++
		emit(n, payload)
	})
	emit(0, root)
}

// Chunks emits the segment's files. The data is the callee's to keep.
func (s *Segment) Chunks(emit func(name string, data []byte) error) (err error) {
	s.cut(func(n int, payload []byte) {
		if name := indexfmt.ChunkName(s.Info.ID, n); err == nil {
			err = emit(name, indexfmt.SealChunk(name, payload))
		}
	})
	return cmp.Or(err, s.builder.err())
}
