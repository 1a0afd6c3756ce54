package bundle

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/bits"

	"github.com/andybalholm/brotli"
)

type encoding struct {
	suffix string
	// writer is told the size of what will be written.
	writer func(w io.Writer, size int) io.WriteCloser
	reader func(io.Reader) (io.Reader, error)
}

// Gzip is first because it is quick, and shows whether brotli is worth a try.
var encodings = []encoding{
	{
		suffix: ".gz",
		writer: func(w io.Writer, _ int) io.WriteCloser {
			z, _ := gzip.NewWriterLevel(w, gzip.BestCompression) // the level is valid
			return z
		},
		reader: func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) },
	},
	{
		suffix: ".br",
		writer: func(w io.Writer, size int) io.WriteCloser {
			// The encoder's tables grow with its window, and the default is 4 MB.
			return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: min(max(bits.Len(uint(size+16)), 10), 22)})
		},
		reader: func(r io.Reader) (io.Reader, error) { return brotli.NewReader(r), nil },
	},
}

func copyNames(name string) []string {
	names := make([]string, len(encodings))
	for i, e := range encodings {
		names[i] = name + e.suffix
	}
	return names
}

// compressedCopies returns the copies of f that save a tenth or more. It reuses
// those that existing returns if they are right, since brotli is slow.
func compressedCopies(f file, existing func(name string) []byte) []file {
	var copies []file
	for _, e := range f.encodings {
		name := f.name + e.suffix
		data := existing(name)
		if !e.decodesTo(data, f.data) {
			data = e.encode(f.data)
		}
		if len(data) > len(f.data)*9/10 {
			break
		}
		copies = append(copies, file{name: name, data: data})
	}
	return copies
}

func (e encoding) encode(data []byte) []byte {
	var encoded bytes.Buffer
	w := e.writer(&encoded, len(data))
	// Writes to memory cannot fail.
	_, _ = w.Write(data)
	_ = w.Close()
	return encoded.Bytes()
}

func (e encoding) decodesTo(encoded, want []byte) bool {
	if len(encoded) == 0 {
		return false
	}
	r, err := e.reader(bytes.NewReader(encoded))
	if err != nil {
		return false
	}
	got, err := io.ReadAll(io.LimitReader(r, int64(len(want))+1))
	return err == nil && bytes.Equal(got, want)
}
