package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/sievelet/sievelet/internal/config"
	"github.com/sievelet/sievelet/internal/search"
	"github.com/sievelet/sievelet/internal/terminal"
)

// A topic is a line of a file of queries.
type topic struct {
	id, query string
	line      int
}

// writeRun prints the six columns that trec_eval reads.
func (c *command) writeRun(ctx context.Context) error {
	topics, err := readTopics(c.trec)
	if err != nil {
		return err
	}
	c.request.Excerpts, c.request.Sections, c.request.Facets = false, 0, []string{}
	for _, t := range topics {
		var result *search.Result
		err := c.setQuery(t.query)
		if err == nil {
			result, err = c.index.Search(ctx, c.request)
		}
		if err != nil {
			return fmt.Errorf("%s:%d: %w", c.trec, t.line, err)
		}
		var lines strings.Builder
		for i, hit := range result.Hits {
			// The score is given in full, because trec_eval orders by it and not by the rank.
			line := fmt.Sprintf("%s Q0 %s %d %s sievelet", t.id, documentName(hit), c.request.Offset+i+1, strconv.FormatFloat(hit.Score, 'f', -1, 64))
			lines.WriteString(terminal.Line(line) + "\n")
		}
		c.stdout.Raw(lines.String())
	}
	return nil
}

// documentName is what a collection's judgements call the page.
func documentName(hit search.Hit) string {
	name := hit.URL
	if name != "/" {
		name = strings.TrimPrefix(name, "/")
	}
	for i := 0; i+1 < len(hit.Meta); i += 2 {
		if hit.Meta[i] == "docno" && hit.Meta[i+1] != "" {
			name = hit.Meta[i+1]
		}
	}
	return strings.Join(strings.Fields(name), "%20")
}

func readTopics(path string) ([]topic, error) {
	text, err := config.ReadText(path)
	if err != nil {
		return nil, err
	}
	var topics []topic
	lineOf := map[string]int{}
	for i, line := range strings.Split(string(text), "\n") {
		if strings.TrimSpace(line) == "" || strings.HasPrefix(line, "#") {
			continue
		}
		id, query, _ := strings.Cut(line, "\t")
		t := topic{strings.TrimSpace(id), strings.TrimSpace(query), i + 1}
		switch {
		case t.id == "" || t.query == "" || strings.ContainsFunc(t.id, unicode.IsSpace):
			return nil, fmt.Errorf("%s:%d: write an ID with no spaces, a tab, then the query", path, t.line)
		case strings.HasPrefix(t.id, `"`):
			// A spreadsheet's quotes would turn each query into a phrase.
			return nil, fmt.Errorf("%s:%d: the ID is in quotes; save the file without quoting its fields", path, t.line)
		case strings.Contains(t.query, "\t"):
			return nil, fmt.Errorf("%s:%d: more than two columns; write an ID, a tab, then the query", path, t.line)
		case lineOf[t.id] != 0:
			return nil, fmt.Errorf("%s:%d: the ID %s is also on line %d", path, t.line, t.id, lineOf[t.id])
		}
		lineOf[t.id] = t.line
		topics = append(topics, t)
	}
	if len(topics) == 0 {
		return nil, fmt.Errorf("%s: no queries; write an ID, a tab and a query on each line", path)
	}
	return topics, nil
}
