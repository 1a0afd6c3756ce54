package source

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"strings"
)

func checkURLStyle(style string) error {
	if style != "" && style != "html" && style != "directory" {
		return fmt.Errorf("the URL style is html or directory, not %q", style)
	}
	return nil
}

// fileURL returns the URL of a file's path.
func fileURL(name string) string { return dropIndex(escape(name, "/")) }

func dropIndex(link string) string {
	if link == "index.html" || strings.HasSuffix(link, "/index.html") {
		return strings.TrimSuffix(link, "index.html")
	}
	return link
}

// escape percent-encodes all but the bytes in keep and those that are plain in
// a path. A colon is not: in a relative URL it would end a scheme.
func escape(s, keep string) string {
	var out strings.Builder
	for i, b := range []byte(s) {
		plain := 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' ||
			strings.IndexByte("-._~!$&()*+,;=@", b) >= 0 || strings.IndexByte(keep, b) >= 0
		if plain && b == '%' {
			_, err := url.PathUnescape(s[i:min(i+3, len(s))])
			plain = err == nil
		}
		if plain {
			out.WriteByte(b)
		} else {
			fmt.Fprintf(&out, "%%%02X", b)
		}
	}
	return out.String()
}

var schemePattern = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:`)

// givenURL puts a URL that an author wrote into a Document's form. One that is
// not absolute is taken from the site's root.
func givenURL(given string) (string, error) {
	link := clean(given)
	if link == "" {
		return "", errors.New("the URL is empty")
	}
	if strings.HasPrefix(link, "//") {
		link = "https:" + link
	}
	if scheme := schemePattern.FindString(link); scheme != "" {
		link = strings.ToLower(scheme) + escape(link[len(scheme):], "/%:?#[]'")
		u, err := url.Parse(link)
		if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
			return "", fmt.Errorf("the URL %q is neither a path nor an http(s) address", shorten(given, 80))
		}
	} else {
		end := strings.IndexAny(link+"?", "?#")
		file := strings.ReplaceAll(link[:end], `\`, "/")
		cleaned := path.Clean("/" + file)
		if cleaned != "/" && strings.HasSuffix(file, "/") {
			cleaned += "/"
		}
		link = dropIndex(escape(cleaned[1:], "/%")) + escape(link[end:], "/%:?#")
	}
	if len(link) > maxURLBytes {
		return "", fmt.Errorf("the URL is longer than the limit of %d bytes", maxURLBytes)
	}
	return link, nil
}

func stem(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

func isReadme(name string) bool { return IsMarkdown(name) && strings.EqualFold(stem(name), "readme") }

// markdownURL returns the URL that a generator would give a Markdown file. A
// slug takes the place of the file's name, or of the folder's for index.md.
func markdownURL(name, slug, style string) string {
	dir, base := path.Dir(name), stem(name)
	isIndex := strings.EqualFold(strings.TrimPrefix(base, "_"), "index") || isReadme(name)
	page := path.Join(dir, base)
	if isIndex {
		page = dir
	}
	if strings.Contains(slug, " ") {
		// Only Hugo takes a phrase for a slug, and this is what it makes of one.
		slug = strings.ToLower(strings.ReplaceAll(slug, " ", "-"))
	}
	if strings.HasPrefix(slug, "/") {
		page = slug
	} else if slug != "" && page != "." {
		page = path.Join(path.Dir(page), slug)
	}
	switch page = path.Clean("/" + page)[1:]; {
	case page == "":
		return ""
	case isIndex || style == "directory":
		return fileURL(page + "/")
	}
	return fileURL(page + ".html")
}

// titleFromURL is the last resort for a title.
func titleFromURL(link string) string {
	link = strings.TrimRight(link[:strings.IndexAny(link+"?", "?#")], "/")
	name := link[strings.LastIndexByte(link, '/')+1:]
	if decoded, err := url.PathUnescape(name); err == nil {
		name = decoded
	}
	if isHTML(name) {
		name = stem(name)
	}
	return cmp.Or(clean(name), "index")
}
