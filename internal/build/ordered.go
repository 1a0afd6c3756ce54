package build

import (
	"context"
	"runtime"
	"sync"
)

// While one worker is held up by a large page, the others run ahead of it by at
// most this many pages each, or this many words in all.
const (
	aheadPerWorker = 128
	aheadWords     = 1 << 20
)

// A sequencer lets results be made in any order and taken in one.
type sequencer[T any] struct {
	mu          sync.Mutex
	ready, room sync.Cond
	slots       []slot[T]
	// Items [taken, started) are being worked on, or are waiting in slots.
	taken, started, count int
	waitingWords          int
	stopped               bool
}

type slot[T any] struct {
	result T
	words  int
	full   bool
}

// inOrder works on items 0 to count-1 on every core, and passes the results to
// take in order, on the calling goroutine. newWorker is called once a goroutine.
func inOrder[T any](ctx context.Context, count int, newWorker func() func(i int) (result T, words int), take func(i int, result T) error) error {
	workers := runtime.GOMAXPROCS(0)
	s := &sequencer[T]{slots: make([]slot[T], workers*aheadPerWorker), count: count}
	s.ready.L, s.room.L = &s.mu, &s.mu

	var wait sync.WaitGroup
	defer wait.Wait()
	defer s.stop()
	for range workers {
		work := newWorker()
		wait.Go(func() {
			for i, ok := s.start(); ok; i, ok = s.start() {
				result, words := work(i)
				s.finish(i, result, words)
			}
		})
	}
	for i := range count {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := take(i, s.next()); err != nil {
			return err
		}
	}
	return nil
}

func (s *sequencer[T]) start() (int, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for !s.stopped && (s.started-s.taken == len(s.slots) || s.waitingWords > aheadWords) {
		s.room.Wait()
	}
	if s.stopped || s.started == s.count {
		return 0, false
	}
	s.started++
	return s.started - 1, true
}

func (s *sequencer[T]) finish(i int, result T, words int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.slots[i%len(s.slots)] = slot[T]{result, words, true}
	s.waitingWords += words
	if i == s.taken {
		s.ready.Signal()
	}
}

func (s *sequencer[T]) next() T {
	s.mu.Lock()
	defer s.mu.Unlock()
	head := &s.slots[s.taken%len(s.slots)]
	for !head.full {
		s.ready.Wait()
	}
	result := head.result
	s.waitingWords -= head.words
	*head = slot[T]{}
	s.taken++
	s.room.Broadcast()
	return result
}

func (s *sequencer[T]) stop() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stopped = true
	s.room.Broadcast()
}
