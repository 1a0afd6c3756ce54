package search

const (
	WindowPages  = windowPages
	MaxExpansion = maxExpansion
)

func (e *Engine) CachedBytes() int { return e.cache.size }
