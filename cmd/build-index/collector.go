package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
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
)

func paceCollector() {
	if os.Getenv("GOGC") == "" {
		pace([]metrics.Sample{{Name: "/gc/heap/live:bytes"}})
	}
}

func pace(live []metrics.Sample) {
	metrics.Read(live)
	percent := 100 * minHeadroom / max(live[0].Value.Uint64(), 1)
	debug.SetGCPercent(int(min(max(percent, minPercent), maxPercent)))
	// The array is garbage at once, so this runs after the next collection.
	runtime.AddCleanup(new([64]byte), pace, live)
}
