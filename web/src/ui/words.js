// Finds a hit's matched words in text that the engine did not mark: titles, and the opened page.

/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * Splits an excerpt into plain text, with the marked pieces at the odd places.
 *
 * @param {string} excerpt
 */
export function pieces(excerpt) {
  return excerpt
    .split(/<\/?mark>/)
    .map((piece) => piece.replace(/&(?:#(\d{1,4})|(amp|lt|gt|quot|apos));/g, (_, code, name) => ENTITIES[name] ?? String.fromCharCode(code)));
}

/** A letter or digit of a script that is written with spaces. */
const SPACED = /^(?=[ -\u0dff\u10a0-\u10ff\u1e00-\u1fff])[\p{L}\p{N}]/u;

/**
 * Yields [start, end] wherever one of `words` stands whole, or as a part of an identifier.
 *
 * @param {string} text
 * @param {string[]} words
 * @param {Set<number>} [edges] offsets where a word may end although a letter follows
 * @returns {Generator<[number, number]>}
 */
export function* occurrences(text, words, edges) {
  const patterns = words
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/ /g, "\\s+"));
  if (!patterns.length) return;
  /** @param {number} at */
  const isEdge = (at) =>
    edges?.has(at) || !SPACED.test(text.charAt(at - 1)) || !SPACED.test(text.charAt(at)) || /\p{Ll}\p{Lu}/u.test(text.slice(at - 1, at + 1));
  for (const { index, 0: found } of text.matchAll(new RegExp(patterns.join("|"), "giu"))) {
    if (isEdge(index) && isEdge(index + found.length)) yield [index, index + found.length];
  }
}
