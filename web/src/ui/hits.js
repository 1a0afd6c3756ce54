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
  const typed = wordsOf(query.replace(/(^|\s)(-|NOT\s+)\p{L}\S*/gu, " "));
  const words = matchedWords(hit, typed);
  const sections = hit.sections.filter((section) => section.url !== hit.url && section.title && section.title !== hit.title);
  const title = hit.title || shortPath(hit.url, settings);

  /**
   * @param {Section} target
   * @param {string} part
   * @param {string} [path]
   */
  const option = (target, part, path) => {
    const parts = pieces(target.excerpt);
    // When the heading shows the whole match, the text under it reads best from its start.
    const excerpt = share(target.title, typed) < typed.length ? shortLead(parts) : parts;
    const link = make(
      "a",
      // On a full page the hits are the content, so Tab visits them too.
      { part: `option ${part}`, role: "option", "aria-selected": "false", href: safeUrl(target.url), tabindex: settings.mode !== "page" && -1 },
      icon(part === "page" ? SHEET : HASH),
      make("span", { part: "title" }, make("bdi", {}, ...marked(markWords(target.title, words)))),
      path && make("span", { part: "path", dir: "ltr" }, path),
      target.excerpt && make("span", { part: "excerpt", dir: "auto" }, ...marked(excerpt)),
    );
    if (settings.highlight && link.href) sendWords(link, words);
    return link;
  };

  // The page's excerpt is usually its best section's, which shows it under the right heading.
  const best = sections.find((section) => isSamePassage(hit, section));
  // Unless the page was asked for by its title, it opens where the match is.
  const asked = !best || share(title, typed) >= Math.max(1, share(best.title, typed));
  return make(
    "div",
    { part: "hit", role: "group", "aria-label": title },
    option({ url: asked ? hit.url : best.url, title, excerpt: best ? "" : hit.excerpt }, "page", shortPath(hit.url, settings)),
    ...sections.map((section) => option(section, "section")),
  );
}

/** @type {(text: string) => string[]} */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}\p{M}_]+/gu) ?? [];

/** How many of the typed words a heading has. @type {(heading: string, typed: string[]) => number} */
const share = (heading, typed) => typed.filter((word) => heading.toLowerCase().includes(word)).length;

/**
 * A page's excerpt may begin earlier than the section's, in the heading.
 *
 * @param {Hit} hit
 * @param {Section} section
 */
function isSamePassage(hit, section) {
  const [whole, part] = [hit, section].map(({ excerpt }) => pieces(excerpt).join("").replace(/^… /, ""));
  return (part && whole.includes(part.slice(0, 40))) || whole.startsWith(`${section.title}. `);
}

/**
 * The words as the page spells them, and the typed ones for a match in a heading alone.
 *
 * @param {Hit} hit
 * @param {string[]} typed
 */
function matchedWords(hit, typed) {
  const rows = [hit, ...hit.sections];
  const marks = rows.flatMap(({ excerpt }) => pieces(excerpt).filter((_, i) => i % 2));
  // Short words beside others are mostly function words, which would speckle the page.
  const long = typed.filter((word) => word.length > 3);
  const last = typed.at(-1);
  const completed = wordsOf(hit.title).filter((word) => last && word.startsWith(last));
  // The box has no stemmer, but an ending is seldom longer than three letters.
  const inflected = rows.flatMap(({ title }) => wordsOf(title)).filter((word) => long.some((stem) => word.startsWith(stem) && word.length <= stem.length + 3));
  const all = [...marks, ...long, ...completed, ...inflected];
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
  if (rest.length && letters.length > LEAD) lead = `… ${letters.slice(-LEAD).join("").replace(/^\S{0,20} /, "")}`;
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
  const path = (href.startsWith(base) ? href.slice(base.length) : href.replace(/^\w+:\/\//, "")).replace(/((^|\/)index)?\.html?$|\/$/, "");
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
