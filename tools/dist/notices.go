package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// notices returns the licences of all that is linked into a platform's commands.
// The bundle's notices come first, and have Go's own.
func notices(p platform) ([]byte, error) {
	out, err := os.ReadFile("web/NOTICES.txt")
	if err != nil {
		return nil, err
	}
	listed, err := p.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./cmd/...").Output()
	if err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(string(listed)))) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		texts, err := licences(dir)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", module, err)
		}
		out = fmt.Appendf(out, "\n\nThe commands contain %s, under this licence:\n\n%s", module, texts)
	}
	return out, nil
}

func licences(dir string) ([]byte, error) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var texts []byte
	for _, file := range files {
		if file.IsDir() || !licenceName.MatchString(file.Name()) {
			continue
		}
		text, err := os.ReadFile(dir + "/" + file.Name())
		if err != nil {
			return nil, err
		}
		texts = append(texts, text...)
	}
	if len(texts) == 0 {
		return nil, fmt.Errorf("no licence file in %s", dir)
	}
	return texts, nil
}
