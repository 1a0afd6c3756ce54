//go:build unix

package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"syscall"
	"time"

	"github.com/sievelet/sievelet"
	"github.com/sievelet/sievelet/internal/terminal"
)

// A cost is what one run of the indexer took.
type cost struct {
	wall, processor time.Duration
	peakBytes       int64
}

func (c cost) String() string {
	return fmt.Sprintf("%.2f s (%.2f s of processor time)", c.wall.Seconds(), c.processor.Seconds())
}

// build runs the indexer with no configuration.
func (b *bench) build(out string, args ...string) (cost, error) {
	command := exec.Command(b.program, append([]string{"--quiet", "--config", os.DevNull, "--out", out}, args...)...)
	start := time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", command, err, output)
	}
	state := command.ProcessState
	c := cost{time.Since(start), state.UserTime() + state.SystemTime(), state.SysUsage().(*syscall.Rusage).Maxrss}
	if runtime.GOOS != "darwin" {
		c.peakBytes *= 1024
	}
	return c, nil
}

// buildAfresh empties out first, since a build leaves alone the files that are right already.
func (b *bench) buildAfresh(out, source string) (cost, error) {
	if _, err := sievelet.Open(os.DirFS(out)); err == nil {
		if err := os.RemoveAll(out); err != nil {
			return cost{}, err
		}
	}
	return b.build(out, source)
}

func (b *bench) measureRust() error {
	if _, err := os.Stat(b.rust); err != nil {
		return fmt.Errorf("%w; install Debian's rust-doc", err)
	}
	out := filepath.Join(b.keep, "rust")
	c, err := b.buildAfresh(out, b.rust)
	if err != nil {
		return err
	}
	return printBuild("rust-doc", out, c, 500)
}

func printBuild(input, out string, c cost, maxMB float64) error {
	index, err := sievelet.Open(os.DirFS(out))
	if err != nil {
		return err
	}
	var files, bytes, largest int64
	err = eachFile(out, func(_ string, size int64) error {
		files, bytes, largest = files+1, bytes+size, max(largest, size)
		return nil
	})
	if err != nil {
		return err
	}
	printFigure(input, "bundle", terminal.Bytes(bytes)+" for "+terminal.Count(index.Contents().Pages, "page"))
	printFigure(input, "time", c.String())
	target{format: "%.0f MB", bound: maxMB}.print(input, "peak memory", float64(c.peakBytes)/1e6)
	target{format: "%.0f", bound: 5000}.print(input, "files", float64(files))
	target{format: "%.1f MB", bound: 20}.print(input, "largest file", float64(largest)/1e6)
	return nil
}

// eachFile visits the regular files under dir, by their paths from it.
func eachFile(dir string, visit func(name string, size int64) error) error {
	return fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		return visit(name, info.Size())
	})
}
