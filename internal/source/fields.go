package source

import (
	"errors"
	"slices"
)

// setMeta cleans a value, as do the other setters, and warns of one past a limit.
// The keys title and url set the document's own.
func (r *reading) setMeta(key, value string) {
	switch key, value = clean(key), clean(value); {
	case value == "":
	case key == "title":
		r.doc.Title = value
		r.trace.note("title", "from its metadata")
	case key == "url":
		link, err := givenURL(value)
		if err != nil {
			r.warn("its own URL is kept, because %v", err)
			return
		}
		r.doc.URL = link
	case admit(r, &r.doc.Meta, "metadata", key, value, maxMetaBytes):
		r.doc.Meta[key] = value
	}
}

func (r *reading) addFilter(key, value string) {
	key, value = clean(key), clean(value)
	if value == "" || !admit(r, &r.doc.Filters, "filter", key, value, maxValueBytes) {
		return
	}
	switch values := r.doc.Filters[key]; {
	case slices.Contains(values, value):
	case len(values) == maxFilterValues:
		r.warn("the filter %q has more values than the limit of %d for a page; the rest are left out", key, maxFilterValues)
	default:
		r.doc.Filters[key] = append(values, value)
	}
}

func (r *reading) setSort(key, value string) {
	key, value = clean(key), sortValue(clean(value))
	if value == "" || !admit(r, &r.doc.Sort, "sort key", key, value, maxValueBytes) {
		return
	}
	if _, err := parseDate(value); errors.Is(err, errAmbiguousDate) {
		r.warn("the sort key %q is sorted as text, because %q %v", key, value, err)
	}
	r.doc.Sort[key] = value
}

// admit reports whether a value may be stored, and makes the map if so.
func admit[V any](r *reading, fields *map[string]V, kind, key, value string, limit int) bool {
	_, known := (*fields)[key]
	switch {
	case key == "":
		r.warn("the %s with the value %q is left out: it has no name", kind, shorten(value, 40))
	case len(key) > maxKeyBytes:
		r.warn("the %s %q is left out: its name is longer than the limit of %d bytes", kind, shorten(key, 40), maxKeyBytes)
	case len(value) > limit:
		r.warn("a value of the %s %q is left out: it is longer than the limit of %d bytes", kind, key, limit)
	case !known && len(*fields) == maxKeys:
		r.warn("the %s %q is left out: the limit is %d for a page", kind, key, maxKeys)
	default:
		if *fields == nil {
			*fields = map[string]V{}
		}
		return true
	}
	return false
}
