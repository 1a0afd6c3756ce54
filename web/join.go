package web

import (
	"embed"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/js"
)

//go:embed src
var sources embed.FS

// A form is the way that a browser runs a script.
type form string

const (
	moduleForm  form = "module"
	classicForm form = "classic"
	singleForm  form = "single"
	workerForm  form = "worker"
)

// A script is a module under src/ with all that it imports.
type script struct {
	entry, name string
	form        form
}

// join returns the minified script. In the module form, each part that it loads
// with import() is one more file; the other forms hold those parts themselves.
func (s script) join(constants map[string]string) ([]File, error) {
	// Nothing is read or written here. A fixed folder keeps the working one out of the parts' names.
	root, err := filepath.Abs("/")
	if err != nil {
		return nil, err
	}
	options := api.BuildOptions{
		EntryPointsAdvanced: []api.EntryPoint{{InputPath: "./" + s.entry, OutputPath: strings.TrimSuffix(s.name, ".js")}},
		AbsWorkingDir:       root,
		Outdir:              root,
		ChunkNames:          "part-[hash]",
		Bundle:              true,
		Format:              api.FormatIIFE,
		Charset:             api.CharsetUTF8,
		// Drops the branches that belong to other forms.
		MinifySyntax: true,
		Define:       map[string]string{"BUILD_FORM": strconv.Quote(string(s.form))},
		Plugins:      []api.Plugin{{Name: "embedded", Setup: readEmbedded}},
	}
	maps.Copy(options.Define, constants)
	switch s.form {
	case moduleForm:
		options.Format, options.Splitting = api.FormatESModule, true
	case classicForm, singleForm:
		// A classic script can learn its URL only while it first runs. An inline one has
		// none, and acts as if its bundle lay beside the page.
		options.Define["import.meta.url"] = "sieveletUrl"
		options.Banner = map[string]string{"js": `(sieveletUrl=>{"use strict";`}
		options.Footer = map[string]string{"js": `})(document.currentScript?.src||new URL("sievelet/",document.baseURI));`}
	}

	result := api.Build(options)
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{})
		return nil, fmt.Errorf("joining %s: %s", s.name, strings.Join(messages, ""))
	}
	var files []File
	for _, out := range result.OutputFiles {
		name := filepath.Base(out.Path)
		data, err := minified(js.Minify, string(out.Contents))
		if err != nil {
			return nil, fmt.Errorf("minifying %s: %w", name, err)
		}
		if s.form != moduleForm {
			data = inASCII(data)
		}
		files = append(files, File{name, []byte(data)})
	}
	return files, nil
}

// readEmbedded makes imports read from src/, and style sheets import as text.
func readEmbedded(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: `^\.`}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: path.Join(path.Dir(args.Importer), args.Path), Namespace: "src"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: `.`, Namespace: "src"}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		data, err := sources.ReadFile("src/" + args.Path)
		if err != nil {
			return api.OnLoadResult{}, err
		}
		text := string(data)
		if path.Ext(args.Path) != ".css" {
			return api.OnLoadResult{Contents: &text, Loader: api.LoaderJS}, nil
		}
		text, err = minified(css.Minify, text)
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderText}, err
	})
}

func minified(minifier minify.MinifierFunc, text string) (string, error) {
	var out strings.Builder
	err := minifier(minify.New(), &out, strings.NewReader(text), nil)
	return out.String(), err
}

// inASCII escapes other characters, because a classic script is decoded in the
// page's encoding, and a byte-order mark would not survive being pasted into a page.
func inASCII(code string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(code)) {
		if unit < utf8.RuneSelf {
			out.WriteByte(byte(unit))
		} else {
			fmt.Fprintf(&out, `\u%04x`, unit)
		}
	}
	return out.String()
}
