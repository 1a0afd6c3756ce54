package preview

import (
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

const (
	plain     = "<html><body>a page</body></html>"
	boxScript = `src="/sievelet/sievelet-ui.js"`
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func folder(t *testing.T, contents map[string]string) string {
	t.Helper()
	files := fstest.MapFS{}
	for name, text := range contents {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	dir := t.TempDir()
	must(t, os.CopyFS(dir, files))
	return dir
}

// A visitor asks one preview for pages.
type visitor struct {
	t       *testing.T
	handler http.Handler
}

func visit(t *testing.T, o Options) visitor {
	t.Helper()
	if o.BundleDir == "" {
		o.BundleDir = folder(t, map[string]string{"sievelet-ui.js": "the box"})
	}
	handler, err := Handler(o)
	must(t, err)
	return visitor{t, handler}
}

func (v visitor) request(method, url string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	v.handler.ServeHTTP(w, httptest.NewRequest(method, url, nil))
	return w
}

// expect checks a path's status, and that its body or Location holds each text.
func (v visitor) expect(path string, status int, texts ...string) *httptest.ResponseRecorder {
	v.t.Helper()
	w := v.request(http.MethodGet, "http://localhost:8000"+path)
	got := w.Body.String()
	if status == http.StatusFound {
		got = "to " + w.Header().Get("Location") + "."
	}
	if w.Code != status {
		v.t.Errorf("%s: status %d, want %d", path, w.Code, status)
	}
	for _, text := range texts {
		if !strings.Contains(got, text) {
			v.t.Errorf("%s lacks %q:\n%s", path, text, got)
		}
	}
	return w
}

func TestListensOnLoopbackAlone(t *testing.T) {
	listener, err := Listen(0)
	must(t, err)
	defer listener.Close()
	address := listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		t.Errorf("listening on %v", address)
	}
	if _, err := Listen(address.Port); err == nil || !strings.Contains(err.Error(), "another port") {
		t.Errorf("a port in use gave %v", err)
	}
}

func TestPagesGainABoxButNotOnDisk(t *testing.T) {
	dir := folder(t, map[string]string{"index.html": plain, "a b/index.htm": plain, "c.html": plain, "style.css": "p{}"})
	v := visit(t, Options{Sites: []string{dir}})
	for _, path := range []string{"/", "/index.html", "/a%20b/", "/c.html", "/c"} {
		v.expect(path, 200, "a page", boxScript, "<sievelet-search")
	}
	v.expect("/a%20b?q=1", 302, "to /a%20b/?q=1.")
	v.expect("/sievelet/sievelet-ui.js", 200, "the box")
	if w := v.expect("/style.css", 200); w.Body.String() != "p{}" || !strings.HasPrefix(w.Header().Get("Content-Type"), "text/css") {
		t.Errorf("got %v %q", w.Header(), w.Body)
	}
	if data, _ := os.ReadFile(filepath.Join(dir, "index.html")); string(data) != plain {
		t.Errorf("the file became %s", data)
	}
}

func TestSearchPageNeedsNoSite(t *testing.T) {
	v := visit(t, Options{Script: "sievelet-single.js", Classic: true})
	v.expect("/", 302, "to "+SearchPath+".")
	w := v.expect(SearchPath, 200, `<sievelet-search mode="page"`, `defer="defer" src="/sievelet/sievelet-single.js"`)
	if strings.Count(w.Body.String(), "<sievelet-search") != 1 {
		t.Errorf("more than one box:\n%s", w.Body)
	}
}

func TestBundleInsideTheSiteKeepsItsPath(t *testing.T) {
	dir := folder(t, map[string]string{"assets/find/sievelet-ui.js": "the box"})
	v := visit(t, Options{Sites: []string{dir}, BundleDir: filepath.Join(dir, "assets", "find")})
	v.expect(SearchPath, 200, `src="/assets/find/sievelet-ui.js"`, `base-url="/"`)
	v.expect("/assets/find/sievelet-ui.js", 200, "the box")
}

func TestFirstSiteWins(t *testing.T) {
	v := visit(t, Options{Sites: []string{folder(t, map[string]string{"a.txt": "first"}), folder(t, map[string]string{"a.txt": "second", "b.txt": "second"})}})
	v.expect("/a.txt", 200, "first")
	v.expect("/b.txt", 200, "second")
}

func TestNothingOutsideTheSiteIsServed(t *testing.T) {
	dir := folder(t, map[string]string{
		"private.txt": "hush", "private.md": "hush", "site/.env": "hush", "site/.git/config": "hush", "site/.drafts/a.md": "hush",
		"site/page.html": plain, "site/.well-known/a.txt": "public",
	})
	site := filepath.Join(dir, "site")
	for name, target := range map[string]string{"out.txt": "../private.txt", "out.md": "../private.md", "up": dir, "in.html": "page.html"} {
		must(t, os.Symlink(target, filepath.Join(site, name)))
	}
	v := visit(t, Options{Sites: []string{site}, BundleDir: filepath.Join(site, "sievelet")})
	for _, path := range []string{
		"/../private.txt", "/%2e%2e/private.txt", "/..%2fprivate.txt", "/..%5cprivate.txt", "/sievelet/../../private.txt",
		"/out.txt", "/out.md", "/out.html", "/up/private.txt", "/.env", "/.git/config", "/.git/", "/.drafts/a.html", "/page.html%00",
	} {
		if w := v.expect(path, 404); strings.Contains(w.Body.String(), "hush") {
			t.Errorf("%s was served", path)
		}
	}
	v.expect("/in.html", 200, "a page")
	v.expect("/.well-known/a.txt", 200, "public")
}

func TestOnePageIsServedWithoutItsNeighbours(t *testing.T) {
	dir := folder(t, map[string]string{"notes.md": "# Notes", "diary.md": "# Diary", "tax.txt": "hush"})
	v := visit(t, Options{Sites: []string{filepath.Join(dir, "notes.md")}, BundleDir: filepath.Join(dir, "sievelet")})
	v.expect("/notes.html", 200, "Notes</h1>", boxScript)
	for _, path := range []string{"/diary.html", "/diary.md", "/tax.txt"} {
		v.expect(path, 404)
	}
}

func TestOnlyReadsFromLocalNamesAreAnswered(t *testing.T) {
	v := visit(t, Options{Sites: []string{folder(t, map[string]string{"index.html": plain})}})
	for url, want := range map[string]int{
		"http://127.0.0.1:80/": 200, "http://[::1]:80/": 200, "http://docs.localhost/": 200,
		"http://example.com/": 403, "http://localhost.example.com/": 403,
	} {
		if got := v.request(http.MethodGet, url).Code; got != want {
			t.Errorf("%s: status %d, want %d", url, got, want)
		}
	}
	if got := v.request(http.MethodPut, "http://localhost/").Code; got != http.StatusMethodNotAllowed {
		t.Errorf("PUT: status %d", got)
	}
}

func TestMissingPathStaysText(t *testing.T) {
	visit(t, Options{}).expect("/%3Cb%3Ebold", 404, "/&lt;b&gt;bold")
}

func TestMissingSiteIsAnError(t *testing.T) {
	if _, err := Handler(Options{Sites: []string{filepath.Join(t.TempDir(), "gone")}}); err == nil || !strings.Contains(err.Error(), "gone") {
		t.Errorf("got %v", err)
	}
}

func TestCharsetIsNamedOnlyWhenCertain(t *testing.T) {
	v := visit(t, Options{Sites: []string{folder(t, map[string]string{"utf8.html": "<html>café", "latin1.html": "<html>caf\xe9", "a.xhtml": plain})}})
	for path, want := range map[string]string{"/utf8.html": "text/html; charset=utf-8", "/latin1.html": "text/html", "/a.xhtml": "application/xhtml+xml"} {
		if got := v.expect(path, 200).Header().Get("Content-Type"); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
}
