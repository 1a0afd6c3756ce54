package web

import (
	"bytes"
	"go/build"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tdewolff/minify/v2/js"
)

func files(t *testing.T, o Options) Assets {
	t.Helper()
	assets, err := Files(o)
	if err != nil {
		t.Fatal(err)
	}
	return assets
}

func TestFilesOfEachKindOfBundle(t *testing.T) {
	hash := regexp.MustCompile(`-[0-9a-f]{16}\.`)
	for o, want := range map[Options]string{
		{}: "NOTICES.txt engine-#.bin extras-#.js sievelet-ui.js sievelet.js worker-#.js",
		{Offline: true}: "NOTICES.txt engine-#.bin.js extras-#.js sievelet-classic.js sievelet-ui-classic.js " +
			"sievelet-ui.js sievelet.js worker-#.js worker-#.js.js",
	} {
		var names []string
		for _, f := range files(t, o).Files {
			names = append(names, hash.ReplaceAllString(f.Name, "-#."))
			if !strings.Contains(f.Name, "engine") && regexp.MustCompile(`BUILD_|debugger`).Match(f.Data) {
				t.Errorf("%s has a constant that was not filled in, or a barrier", f.Name)
			}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%+v: got %s, want %s", o, got, want)
		}
	}
}

func TestMinifyingKeepsDeclarationsInOrder(t *testing.T) {
	code, err := minified(js.Minify, withBarriers("const a = first();\nconst [b] = second();\nuse(a, b);"))
	if got := withoutBarriers(code); err != nil || got != "const a=first();const[b]=second();use(a,b)" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestFilesDoNotDependOnTheWorkingFolder(t *testing.T) {
	first := files(t, Options{Offline: true})
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "tsconfig.json"), []byte("not JSON"), 0o644); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	if !reflect.DeepEqual(first, files(t, Options{Offline: true})) {
		t.Error("the files differ")
	}
}

func TestSingleFileCanBePastedIntoAPage(t *testing.T) {
	script, err := SingleFile([]byte(`{"note":"</script>"}`), []File{{"index/a-0.bin", []byte("<!--é")}})
	if err != nil {
		t.Fatal(err)
	}
	if found := regexp.MustCompile(`(?i)</script|<!--|[^\x00-\x7f]`).Find(script); found != nil {
		t.Errorf("it holds %q", found)
	}
	if !bytes.Contains(script, notices) {
		t.Error("it lacks the notices")
	}
}

func TestNoticesHoldBothLicences(t *testing.T) {
	for _, path := range []string{"../LICENSE", filepath.Join(build.Default.GOROOT, "LICENSE")} {
		licence, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if !bytes.Contains(notices, licence) {
			t.Errorf("NOTICES.txt lacks the text of %s", path)
		}
	}
}

func TestScriptKeepsItsData(t *testing.T) {
	data := []byte{0, 0xff, '"', '\n'}
	const want = `sieveletFile("index/a-0.bin","AP8iCg==");` + "\n"
	if got := string(Script("index/a-0.bin", data)); got != want {
		t.Fatalf("got %q, want %q", got, want)
	}
	for _, saved := range []string{want, "\ufeff" + want, strings.Replace(want, "\n", "\r\n", 1)} {
		if got, err := Unscript([]byte(saved)); err != nil || !slices.Equal(got, data) {
			t.Errorf("%q: got %v, %v", saved, got, err)
		}
	}
	for size := range len(want) - 1 {
		if _, err := Unscript([]byte(want[:size])); err == nil {
			t.Errorf("%q was accepted", want[:size])
		}
	}
}

func TestSnippet(t *testing.T) {
	for _, c := range []struct{ url, script, want string }{
		{"/sievelet", SearchBoxName, `<script type="module" src="/sievelet/sievelet-ui.js">`},
		{`a"b/`, ClassicSearchBoxName, `<script defer src="a&#34;b/sievelet-ui-classic.js">`},
		{"", SingleFileName, `<script defer src="sievelet-single.js">`},
	} {
		if got := Snippet(c.url, c.script); got != c.want+"</script>\n<sievelet-search></sievelet-search>" {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

// Every build pays this.
func BenchmarkFiles(b *testing.B) {
	for b.Loop() {
		if _, err := Files(Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
