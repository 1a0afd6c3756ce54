package main

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// Go lets the heap grow to twice what is live. Parsing makes much garbage beside
// little that lives, so a small site would collect hundreds of times, while a
// large one would double a heap that is already large. A fixed percentage cannot
// suit both, so it is set again after each collection.
const (
	minHeadroom = 40 << 20
	minPercent  = 40
	// Go's smallest heap is 4 MB at 100 percent, so this gives minHeadroom.
	maxPercent = 1000
	// A build allocates a few megabytes in this time. A cleanup function would
	// need no clock, but can run a whole collection late.
	pacePoll = 10 * time.Millisecond
)

// paceCollector runs until ctx ends.
func paceCollector(ctx context.Context) {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for current := 0; ctx.Err() == nil; time.Sleep(pacePoll) {
		metrics.Read(live)
		percent := int(min(max(100*minHeadroom/max(live[0].Value.Uint64(), 1), minPercent), maxPercent))
		if percent != current {
			current = percent
			debug.SetGCPercent(percent)
		}
	}
}
