// The browser's Unicode support, in the terms of Go's words.Tables.

/** Each group's number is a words.Class. */
const CLASSES = /([\p{Ll}\p{Lm}\p{Lo}])|([\p{Lu}\p{Lt}])|(\p{N})|(\p{M})/u;

/** @param {number} codePoint */
export function classOf(codePoint) {
  const character = String.fromCodePoint(codePoint);
  return CLASSES.exec(character)?.lastIndexOf(character) ?? 0;
}

/**
 * The simple mapping. The full one is longer only for İ, where it starts with the simple one.
 *
 * @param {number} codePoint
 */
export function lowerOf(codePoint) {
  return String.fromCodePoint(codePoint).toLowerCase().codePointAt(0);
}

/**
 * @param {string} text
 * @param {boolean} compose
 */
export function normalForm(text, compose) {
  return text.normalize(compose ? "NFC" : "NFKD");
}
