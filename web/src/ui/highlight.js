// Carries a hit's words to the page that it opens.
//
// They travel in localStorage, which reaches new tabs and keeps links clean.
// A file:// page may have no storage in common with the next, so there they
// travel in the link, and are taken out of the address on arrival.
import { loadExtras } from "./load.js";

const NAME = "sievelet-highlight";
/** How long a page has to open, in milliseconds. */
const PATIENCE = 60_000;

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

/** Highlights this page if a hit opened it. */
export async function highlightArrival() {
  const words = receiveWords();
  if (words) (await loadExtras())?.paint(words);
}
