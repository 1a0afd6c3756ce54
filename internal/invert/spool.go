package invert

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"iter"
	"os"
	"slices"
)

const spoolBuffer = 256 << 10

// A spool is a list of records that moves to a temporary file as it grows. It
// keeps its first error, and does nothing after it.
type spool struct {
	dir         string
	interrupted func() error
	file        *os.File
	// tail follows the first written bytes, which are in the file.
	tail    []byte
	written int64
	err     error
}

func (s *spool) size() int64 { return s.written + int64(len(s.tail)) }

func (s *spool) add(record []byte) {
	s.tail = append(binary.AppendUvarint(s.tail, uint64(len(record))), record...)
	if len(s.tail) < spoolBuffer {
		return
	}
	if s.file == nil && s.err == nil {
		s.file, s.err = os.CreateTemp(s.dir, "spool-")
	}
	if s.err == nil {
		_, s.err = s.file.Write(s.tail)
	}
	s.written += int64(len(s.tail))
	s.tail = s.tail[:0]
}

func (s *spool) close() {
	if s.file != nil {
		s.file.Close()
		os.Remove(s.file.Name())
	}
	s.file, s.tail = nil, nil
}

// all yields every record. Each is valid until the next.
func (s *spool) all() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for r := s.reader(0, s.size(), spoolBuffer); r.next(); {
			if !yield(r.record) {
				return
			}
		}
	}
}

type spoolReader struct {
	spool  *spool
	input  *bufio.Reader
	record []byte
	// unchecked counts the bytes read since interrupted was last asked.
	unchecked int
}

// reader reads the records between two of the spool's earlier sizes.
func (s *spool) reader(start, end int64, buffer int) *spoolReader {
	var parts []io.Reader
	if start < s.written {
		parts = append(parts, io.NewSectionReader(s.file, start, min(end, s.written)-start))
	}
	if end > s.written {
		parts = append(parts, bytes.NewReader(s.tail[max(0, start-s.written):end-s.written]))
	}
	return &spoolReader{spool: s, input: bufio.NewReaderSize(io.MultiReader(parts...), int(min(int64(buffer), end-start)))}
}

func (r *spoolReader) next() bool {
	if r.spool.err != nil {
		return false
	}
	size, err := binary.ReadUvarint(r.input)
	if errors.Is(err, io.EOF) {
		return false
	}
	if err == nil {
		r.record = slices.Grow(r.record[:0], int(size))[:size]
		_, err = io.ReadFull(r.input, r.record)
	}
	if r.unchecked += len(r.record); err == nil && r.unchecked > spoolBuffer && r.spool.interrupted != nil {
		r.unchecked, err = 0, r.spool.interrupted()
	}
	r.spool.err = err
	return err == nil
}

// A record is read field by field. This process wrote it, so it is trusted.
type record []byte

func appendNumber[T int | int32](dst []byte, n T) []byte { return binary.AppendUvarint(dst, uint64(n)) }

func appendText[T string | []byte](dst []byte, s T) []byte {
	return append(appendNumber(dst, len(s)), s...)
}

func (r *record) number() int32 {
	n, size := binary.Uvarint(*r)
	*r = (*r)[size:]
	return int32(n)
}

func (r *record) blob() []byte {
	size := r.number()
	blob := (*r)[:size]
	*r = (*r)[size:]
	return blob
}

func (r *record) text() string { return string(r.blob()) }
