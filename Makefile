.PHONY: binaries

binaries:
	go build -o .build/bin/ ./cmd/...
