package main

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/sievelet/sievelet/internal/preview"
)

// buildAndServe previews the site until ctx ends.
func (c *command) buildAndServe(ctx context.Context) error {
	// A port that is taken should not cost a whole build to find.
	listener, err := preview.Listen(c.port)
	if err != nil {
		return err
	}
	defer listener.Close()
	if err := c.build(ctx); err != nil {
		return err
	}
	var sites []string
	for i, input := range c.inputs {
		if input.FS != nil {
			sites = append(sites, c.sources[i])
		}
	}
	handler, err := preview.Handler(preview.Options{
		Sites: sites, BundleDir: c.out, URLStyle: c.Reading.URLStyle,
		Script: c.Form.Script(), Classic: c.classic(),
	})
	if err != nil {
		return err
	}
	if !c.quiet {
		c.stdout.Linef("")
	}
	c.stdout.Linef("Search at  http://%s%s", listener.Addr(), preview.SearchPath)
	c.stdout.Linef("Site at    http://%s/", listener.Addr())
	c.stdout.Linef("Press Ctrl+C to stop.")

	server := &http.Server{Handler: handler, ReadHeaderTimeout: time.Minute}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
