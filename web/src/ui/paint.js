// Marks a hit's words on the page that it opened, and brings the first into view.
import { addStyles } from "./dom.js";
import { occurrences } from "./words.js";

const MOST_RANGES = 2000;

/**
 * Goes through CSS.highlights, which leaves the page's DOM as its own scripts expect it.
 *
 * @param {string[]} words
 */
export function paint(words) {
  const ranges = findRanges(document.querySelector("main,[role=main]") ?? document.body, words);
  const target = document.querySelector(":target");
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
