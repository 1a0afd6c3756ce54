// Turns hits into groups of options: a page, then its sections.
import { HASH, icon, make, SHEET } from "./dom.js";
import { sendWords } from "./highlight.js";
import { occurrences, pieces } from "./words.js";

/** @import { Hit, Section } from "../api.js" */
/** @import { Settings } from "./settings.js" */

/** The most characters ahead of an excerpt's first match, so that a phone's two lines show it. */
const LEAD = 48;

/**
 * @param {Hit} hit
 * @param {string} query
 * @param {Settings} settings
 */
export function renderHit(hit, query, settings) {
  const words = matchedWords(hit, query);
  const sections = hit.sections.filter((section) => section.url !== hit.url && section.title && section.title !== hit.title);
  const title = hit.title || shortPath(hit.url, settings);

  /**
   * @param {Section} target
   * @param {string} part
   * @param {string} [path]
   */
  const option = (target, part, path) => {
    const link = make(
      "a",
      // On a full page the hits are the content, so Tab visits them too.
      { part: `option ${part}`, role: "option", "aria-selected": "false", href: safeUrl(target.url), tabindex: settings.mode !== "page" && -1 },
      icon(part === "page" ? SHEET : HASH),
      make("span", { part: "title" }, make("bdi", {}, ...marked(markWords(target.title, words)))),
      path && make("span", { part: "path", dir: "ltr" }, path),
      target.excerpt && make("span", { part: "excerpt", dir: "auto" }, ...marked(shortLead(pieces(target.excerpt)))),
    );
    if (settings.highlight && link.href) sendWords(link, words);
    return link;
  };

  // The page's excerpt is usually its best section's, which shows it under the right heading.
  const excerpt = sections.some((section) => section.excerpt === hit.excerpt) ? "" : hit.excerpt;
  return make(
    "div",
    { part: "hit", role: "group", "aria-label": title },
    option({ url: hit.url, title, excerpt }, "page", shortPath(hit.url, settings)),
    ...sections.map((section) => option(section, "section")),
  );
}

/**
 * The words as the page spells them, and the typed ones for a match in the title alone.
 *
 * @param {Hit} hit
 * @param {string} query
 */
function matchedWords(hit, query) {
  const marks = [hit, ...hit.sections].flatMap(({ excerpt }) => pieces(excerpt).filter((_, i) => i % 2));
  const typed = query.replace(/(^|\s)(-|NOT\s+)\p{L}\S*/gu, " ").toLowerCase().match(/[\p{L}\p{N}\p{M}_]+/gu) ?? [];
  const last = typed.at(-1);
  const completed = hit.title.toLowerCase().match(/[\p{L}\p{N}\p{M}_]+/gu)?.filter((word) => last && word.startsWith(last)) ?? [];
  // Short words beside others are mostly function words, which would speckle the page.
  const all = [...marks, ...typed.filter((word) => word.length > 3), ...completed];
  return [...new Set(all.map((word) => word.replace(/[A-Z]/g, (letter) => letter.toLowerCase())))].slice(0, 32);
}

/**
 * @param {string} text
 * @param {string[]} words
 */
function markWords(text, words) {
  const cuts = [0, ...[...occurrences(text, words)].flat()];
  return cuts.map((cut, i) => text.slice(cut, cuts[i + 1]));
}

/** @param {string[]} parts */
function shortLead([lead, ...rest]) {
  const letters = [...lead];
  if (rest.length && letters.length > LEAD) lead = `…${letters.slice(-LEAD).join("").replace(/^\S{0,20} /, "")}`;
  return [lead, ...rest];
}

/** @param {string[]} parts */
function marked(parts) {
  return parts.map((text, i) => (i % 2 ? make("mark", { part: "mark" }, text) : text));
}

/**
 * A page's metadata can name any URL. Only one that leads to a page becomes a link.
 *
 * @param {string} url
 */
function safeUrl(url) {
  return ["http:", "https:", location.protocol].includes(make("a", { href: url }).protocol) ? url : undefined;
}

/**
 * Tells apart pages with one title.
 *
 * @param {string} url
 * @param {Settings} settings
 */
function shortPath(url, { source }) {
  const { href } = make("a", { href: url });
  const base = source.baseUrl ?? new URL("..", import.meta.url).href;
  const path = (href.startsWith(base) ? href.slice(base.length) : href.replace(/^\w+:\/\//, "")).replace(/(\/?\bindex)?\.html?$|\/$/, "");
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
