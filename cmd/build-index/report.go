package main

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/sievelet/sievelet/internal/build"
	"github.com/sievelet/sievelet/internal/source"
	"github.com/sievelet/sievelet/internal/terminal"
	"github.com/sievelet/sievelet/web"
)

// progress draws a bar when standard error is a terminal.
type progress struct {
	stderr *terminal.Printer
	live   bool
	stage  build.Stage
	bar    *progressbar.ProgressBar
}

func (c *command) newProgress() *progress {
	file, isFile := c.stderr.W.(*os.File)
	live := isFile && !c.quiet && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	return &progress{stderr: c.stderr, live: live}
}

func (p *progress) show(stage build.Stage, done, total int) {
	if stage == build.Waiting {
		p.stderr.Linef("%s to finish with the output folder.", stage)
		return
	}
	if !p.live {
		return
	}
	if stage != p.stage {
		p.clear()
		p.stage, p.bar = stage, p.newBar(stage, total)
	}
	if total > 0 {
		_ = p.bar.Set(done) // a bar that cannot be drawn is no reason to stop
	}
}

func (p *progress) newBar(stage build.Stage, total int) *progressbar.ProgressBar {
	options := []progressbar.Option{
		progressbar.OptionSetWriter(p.stderr.W), progressbar.OptionSetDescription(string(stage)),
		progressbar.OptionThrottle(100 * time.Millisecond), progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionSetWidth(24), progressbar.OptionClearOnFinish(),
	}
	if total == 0 {
		return progressbar.NewOptions(-1, options...) // a spinner
	}
	return progressbar.NewOptions(total, append(options, progressbar.OptionShowCount())...)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
		p.bar = nil
	}
}

func (c *command) printWarnings(warnings []source.Warning) {
	for _, w := range warnings {
		if w.Origin == "" {
			c.stderr.Linef("warning: %s", w.Message)
		} else {
			c.stderr.Linef("warning: %s: %s", w.Origin, w.Message)
		}
	}
}

func (c *command) printSummary(r *build.Report, elapsed time.Duration) {
	out := c.stdout
	out.Linef("Indexed %s and %s (%s) in %.2f s.", terminal.Count(r.Pages, "page"), terminal.Count(r.Words, "word"),
		strings.Join(r.Languages, ", "), elapsed.Seconds())
	switch {
	case r.Rebuilt != "":
		out.Linef("Built in full: %s.", r.Rebuilt)
	case r.Updated && r.Added+r.Removed == 0:
		out.Linef("Updated: no page had changed.")
	case r.Updated:
		out.Linef("Updated: added %s and removed %s.", terminal.Count(r.Added, "new or edited page"), terminal.Count(r.Removed, "old one"))
	}
	if len(r.LeftOut) > 0 {
		out.Linef("Left out: %s.", r.LeftOutSummary())
	}
	if len(r.Warnings) > 0 {
		out.Linef("Gave %s.", terminal.Count(len(r.Warnings), "warning"))
	}
	out.Linef("Wrote %s: %s in %s.", c.out, terminal.Bytes(r.Bytes), terminal.Count(r.Files, "file"))
	if c.inject {
		out.Linef("Added the search box to %s.", terminal.Count(c.injected, "page"))
		return
	}
	bundleURL, where := c.bundleURL(), "your pages"
	if c.classic() {
		// On file:// a leading slash is the root of the disk.
		where = "your pages (the path is from the site's top folder)"
	} else {
		bundleURL = "/" + bundleURL
	}
	out.Linef("")
	out.Linef("Add these two lines to %s:", where)
	out.Linef("")
	for line := range strings.SplitSeq(web.Snippet(bundleURL, c.Form.Script()), "\n") {
		out.Linef("  %s", line)
	}
}

// bundleURL is the bundle's path from the site's root. One that was written
// elsewhere is taken to be bound for the root.
func (c *command) bundleURL() string {
	out, _ := filepath.Abs(c.out) // it fails only with no working folder, where the build would have too
	path := filepath.Base(out)
	for _, input := range c.inputs {
		root, _ := filepath.Abs(input.Name)
		if inside, err := filepath.Rel(root, out); input.FS != nil && err == nil && filepath.IsLocal(inside) {
			path = inside
			break
		}
	}
	if path == "." {
		return ""
	}
	return (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath()
}
