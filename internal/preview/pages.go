package preview

import (
	"bytes"
	_ "embed"
	"html/template"
	"net/http"

	"github.com/sievelet/sievelet/internal/inject"
)

//go:embed page.html
var layoutText string

var layout = template.Must(template.New("page").Parse(layoutText))

// A page is one that the preview makes itself.
type page struct {
	Title, Language string
	// Heading repeats the title above a body that lacks one.
	Heading bool
	Body    template.HTML
}

// SearchPath gives the layout its link.
func (page) SearchPath() string { return SearchPath }

func searchPage(tags inject.Tags) page {
	return page{Title: "Search", Heading: true, Body: template.HTML(tags.Box(`mode="page" autofocus`))}
}

func missingPage(name string) page {
	body := "<p>The site has nothing at <code>/" + template.HTMLEscapeString(name) + "</code>.</p>"
	return page{Title: "Not found", Language: "en", Heading: true, Body: template.HTML(body)}
}

func (s *server) writePage(w http.ResponseWriter, status int, p page) {
	var text bytes.Buffer
	if err := layout.Execute(&text, p); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	data := text.Bytes()
	if withBox, err := inject.Page("page.html", data, s.tags); err == nil {
		data = withBox
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = w.Write(data) // the visitor has left
}
