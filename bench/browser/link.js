// A host that gzips text, behind a link that can be made as slow as a phone's.
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { serve } from "../../e2e/harness/host.js";

export const MBIT_PER_S = 9;
export const ROUND_TRIP_MS = 60;
/** Responses take turns at the link in pieces of this size, so a small one need not wait for a large one. */
const PIECE_BYTES = 16_000;

/** @typedef {Awaited<ReturnType<typeof serveOverLink>>} Link */

/** @param {string} root */
export async function serveOverLink(root) {
  const state = { slow: false, bytes: 0 };
  /** @type {Map<string, Buffer>} */
  const gzipped = new Map();
  let busyUntil = 0;

  const host = await serve(root, {
    // Only an isolated page may measure its memory.
    headers: { "Cache-Control": "max-age=3600", "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
    async intercept(name, response, data) {
      if (name === "index.html") return response.end('<!doctype html><html lang="en"><link rel="icon" href="data:,"><title>Search</title>');
      if (!data) return false;
      if (/\.(js|json|css)$/.test(name)) {
        gzipped.set(name, (data = gzipped.get(name) ?? gzipSync(data)));
        response.setHeader("Content-Encoding", "gzip");
      }
      state.bytes += data.length;
      if (!state.slow) return response.end(data);

      await sleep(ROUND_TRIP_MS);
      busyUntil = Math.max(busyUntil, performance.now());
      for (let at = 0; at < data.length; at += PIECE_BYTES) {
        const piece = data.subarray(at, at + PIECE_BYTES);
        busyUntil += (piece.length * 8) / (MBIT_PER_S * 1000);
        await sleep(Math.max(0, busyUntil - performance.now()));
        response.write(piece);
      }
      return response.end();
    },
  });
  return Object.assign(state, { url: host.url, close: host.close });
}
