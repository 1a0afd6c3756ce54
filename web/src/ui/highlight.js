// Carries a hit's words to the page that it opens, and paints them there.
//
// They travel in localStorage, which reaches new tabs and keeps links clean.
// A file:// page may have no storage in common with the next, so there they
// travel in the link, and are taken out of the address on arrival.
import { addStyles } from "./dom.js";
import { occurrences } from "./words.js";

const NAME = "sievelet-highlight";
/** How long a page has to open, in milliseconds. */
const PATIENCE = 60_000;
const MOST_RANGES = 2000;

/** Hosts redirect between page, page.html, page/ and page/index.html. @param {{ pathname: string }} url */
const pageOf = (url) => url.pathname.replace(/(\/index)?(\.html?)?\/?$/, "");

/**
 * @param {HTMLAnchorElement} link
 * @param {string[]} words
 */
export function sendWords(link, words) {
  if (link.protocol === "file:") {
    const url = new URL(link.href);
    url.searchParams.set(NAME, words.join("\n"));
    link.href = url.href;
    return;
  }
  for (const type of ["click", "auxclick", "contextmenu"]) {
    link.addEventListener(type, () => {
      try {
        localStorage.setItem(NAME, JSON.stringify([pageOf(link), Date.now(), words]));
      } catch {
        // Storage is switched off; the page opens without highlights.
      }
      // A link into this very page loads nothing.
      if (type === "click" && link.hash && link.href.split("#")[0] === location.href.split("#")[0]) setTimeout(highlightArrival);
    });
  }
}

/** @returns {string[] | undefined} */
function receiveWords() {
  try {
    const url = new URL(location.href);
    const linked = url.searchParams.get(NAME);
    if (linked !== null) {
      url.searchParams.delete(NAME);
      history.replaceState(history.state, "", url);
      return linked.split("\n");
    }
    const [page, time, words] = JSON.parse(localStorage.getItem(NAME) ?? "[]");
    const fresh = Date.now() - time < PATIENCE;
    if (!fresh || page === pageOf(location)) localStorage.removeItem(NAME);
    if (fresh && page === pageOf(location)) return words;
  } catch {
    // As above.
  }
}

/** Paints through CSS.highlights, which leaves the page's DOM as its own scripts expect it. */
export function highlightArrival() {
  const words = receiveWords();
  if (!words) return;
  const ranges = findRanges(document.querySelector("main,[role=main]") ?? document.body, words);
  const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
  const first = ranges.find((range) => !target || range.comparePoint(target, 0) <= 0)?.startContainer.parentElement;
  for (const start of [target, first]) {
    for (let outer = start; outer; outer = outer.parentElement) if (outer instanceof HTMLDetailsElement) outer.open = true;
  }
  if (target) target.scrollIntoView();
  else if (first && ranges[0].getBoundingClientRect().bottom > innerHeight) first.scrollIntoView({ block: "center" });

  if (!CSS.highlights) return;
  // In a layer, so that any rule of the site's wins.
  addStyles(document, "@layer{::highlight(sievelet){color:#000;background:#ffe36e}}");
  CSS.highlights.set("sievelet", new Highlight(...ranges));
  addEventListener("keydown", (event) => event.key === "Escape" && CSS.highlights.delete("sievelet"));
}

/**
 * Searches the joined text, because markup often divides a word.
 *
 * @param {Element} root
 * @param {string[]} words
 */
function findRanges(root, words) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  /** @type {Node[]} */
  const nodes = [];
  const starts = [0];
  let text = "";
  for (let node; (node = walker.nextNode()); ) {
    if (node.parentElement?.closest("script,style,nav,textarea")) continue;
    nodes.push(node);
    starts.push((text += node.nodeValue).length);
  }
  /** @type {Range[]} */
  const ranges = [];
  let i = 0;
  for (const [start, end] of occurrences(text, words, new Set(starts))) {
    const range = new Range();
    while (starts[i + 1] <= start) i++;
    range.setStart(nodes[i], start - starts[i]);
    while (starts[i + 1] < end) i++;
    range.setEnd(nodes[i], end - starts[i]);
    if (ranges.push(range) === MOST_RANGES) break;
  }
  return ranges;
}
