// Reads the element's attributes. This file is the list of what they are.
import { Strings } from "./strings.js";

/** @import { Bundle, OpenOptions } from "../api.js" */
/** @typedef {ReturnType<typeof readSettings>} Settings */

export const ATTRIBUTES = [
  "mode", "floating", "bundle", "bundles", "base-url", "language", "filters", "facets", "sorts",
  "page-size", "strings", "theme", "shortcuts", "highlight",
];

/** @param {HTMLElement} element */
export function readSettings(element) {
  /** @param {string} name */
  const text = (name) => element.getAttribute(name) ?? undefined;
  /** @param {string} name */
  const keys = (name) => text(name)?.split(",").map((key) => key.trim()).filter(Boolean);
  /** @param {string} name */
  const json = (name) => {
    try {
      return JSON.parse(text(name) ?? "null") ?? undefined;
    } catch (error) {
      console.error(`<sievelet-search>: the ${name} attribute is not JSON, and is ignored: ${error}`);
    }
  };

  const mode = ["dialog", "page"].find((name) => name === text("mode")) ?? "inline";
  /** @type {OpenOptions} */
  const source = {
    ...absolute({ bundle: text("bundle"), baseUrl: text("base-url") }),
    bundles: json("bundles")?.map?.(absolute),
    language: text("language"),
  };
  return {
    mode,
    source,
    filters: json("filters"),
    facets: keys("facets"),
    sorts: keys("sorts"),
    // Each hit costs a fetch or two, so a pop-up asks for what one screen shows.
    pageSize: Math.max(0, parseInt(text("page-size") ?? "")) || (mode === "page" ? 10 : 5),
    strings: new Strings(element.closest("[lang]")?.getAttribute("lang") || navigator.language, json("strings") ?? {}),
    theme: text("theme"),
    shortcuts: text("shortcuts") !== "off",
    highlight: text("highlight") !== "off",
  };
}

/**
 * Resolves against the page and not its <base>, of which an injected box knows nothing.
 *
 * @param {Bundle} bundle
 * @returns {Bundle}
 */
function absolute(bundle) {
  /** @param {string | URL | undefined} url */
  const resolve = (url) => (url ? new URL(url, location.href).href : undefined);
  return { ...bundle, bundle: resolve(bundle.bundle), baseUrl: resolve(bundle.baseUrl) };
}
