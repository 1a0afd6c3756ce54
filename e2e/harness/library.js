// A generated site that is large enough to be cut into many chunks.
import { page } from "./site.js";

export const LIBRARY_PAGES = 600;

const letters = (n, count) => Array.from({ length: count }, (_, i) => String.fromCharCode(97 + (Math.floor(n / 26 ** i) % 26))).join("");

/** The word that only page `n` has. Neighbouring pages' words lie far apart in the vocabulary. */
export const markOf = (n) => `${letters(n * 7919, 4)}qzk`;

/** The common words, by falling frequency. */
export const wordOf = (rank) => `${letters(rank * 104729 + 1, 4)}ok`;

/** Returns a seeded source of common words, with roughly Zipf's frequencies. */
export function wordSource(seed) {
  return () => {
    seed = (seed * 48271) % 2147483647;
    return wordOf(Math.floor(20_000 ** (seed / 2147483647)));
  };
}

/** The site's files. Every title ends in `edition`, and each edition has other text. */
export function library(edition = 1, count = LIBRARY_PAGES) {
  const word = wordSource(edition);
  const paragraph = () => `<p>${Array.from({ length: 80 }, word).join(" ")}.</p>`;
  const files = { "index.html": page("Library", "<p>Welcome.</p>") };
  for (let n = 0; n < count; n++) {
    const details = `<h2 id="details">Details</h2><p>Here stands ${markOf(n)} alone.</p>`;
    files[`shelf/${n}/index.html`] = page(`Book ${n} edition ${edition}`, paragraph() + paragraph() + details + paragraph() + paragraph());
  }
  return files;
}
