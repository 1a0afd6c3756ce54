// The search box's entry point: all that a page runs at load.
import { SearchBox } from "./element.js";
import { highlightArrival } from "./highlight.js";
import { listenForShortcuts } from "./shortcuts.js";

const NAME = "sievelet-search";

function start() {
  // A page may load the script twice, or the scripts of two bundles.
  if (customElements.get(NAME)) return;
  customElements.define(NAME, SearchBox);
  listenForShortcuts();
  highlightArrival();
}

// A classic script in <head> runs before there is a body to take colours from or to highlight.
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
