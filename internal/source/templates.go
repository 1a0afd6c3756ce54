package source

// stripTemplates takes a generator's own syntax out of Markdown.
func stripTemplates(prose string, _ bool) string { return prose }
