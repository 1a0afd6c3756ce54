// Debian's manuals as sites, with queries whose right answers their authors gave.
import fs from "node:fs";
import path from "node:path";
import { parse } from "node-html-parser";

/** @typedef {{ text: string, answers: string[] }} Query An answer is a page's path. */

/** Each manual's folder, and its back-of-book index. @type {Record<string, [string, string]>} */
export const MANUALS = {
  postgres: ["/usr/share/doc/postgresql-doc-15/html", "bookindex.html"],
  python: ["/usr/share/doc/python3.11/html", "genindex-all.html"],
  linux: ["/usr/share/doc/linux-doc-6.1/html", "genindex.html"],
};
const QUERIES = 200;

/** @param {string} folder */
export function pagesIn(folder) {
  return fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".html") && fs.existsSync(path.join(folder, name))).sort();
}

/** Reads the tags inside a pre, which this parser would otherwise take for text. @param {string} html */
export const parsePage = (html) => parse(html, { blockTextElements: { script: false, style: false } });

/** The page's title without the site's name or a section's number. @param {string} html */
export function titleOf(html) {
  const [own] = parse(/<title>.*?<\/title>/s.exec(html)?.[0] ?? "").text.split(/\s[—-]\s/);
  return own.replace(/^(\w+\s)?[\dA-Z][\d.]*\.\s/, "");
}

/**
 * Copies a manual's pages to `site`, less its index pages, which would give the answers away.
 *
 * @param {string} name
 * @param {string} site
 */
export function stage(name, site) {
  const [folder, indexPage] = MANUALS[name];
  const read = (/** @type {string} */ page) => fs.readFileSync(path.join(folder, page), "utf8");
  const pages = pagesIn(folder).filter((page) => !/^(book|gen|py-mod)index/.test(page));
  for (const page of pages) fs.cpSync(path.join(folder, page), path.join(site, page), { dereference: true });
  return {
    pages: pages.length,
    index: choose(entriesOf(read(indexPage))),
    title: choose(pages.map((page) => ({ text: titleOf(read(page)), answers: [page] }))),
  };
}

/**
 * An entry's answers include those of its subentries. DocBook puts these in a dd after it.
 *
 * @param {string} html
 * @returns {Query[]}
 */
function entriesOf(html) {
  return parse(html).querySelectorAll(".indexdiv > dl > dt, .genindextable td > ul > li").map((entry) => {
    const parts = entry.nextElementSibling?.tagName === "DD" ? [entry, entry.nextElementSibling] : [entry];
    const links = parts.flatMap((part) => part.querySelectorAll("a[href]")).map((link) => link.attributes.href.split("#")[0]);
    const label = entry.childNodes.find((node) => node.text.trim())?.text ?? "";
    // Sphinx writes "split() (str method)", and DocBook "vacuum, ".
    return { text: label.trim().replace(/(\(\))?(\s\(.*)?,?$/s, ""), answers: links.filter((page) => page && !page.startsWith("bookindex")) };
  });
}

/**
 * Merges queries with the same words, and takes some at even steps.
 *
 * @param {Query[]} queries
 * @returns {Query[]}
 */
function choose(queries) {
  /** @type {Map<string, string[]>} */
  const merged = new Map();
  for (const { text, answers } of queries) {
    // No engine is to read anything as an operator.
    const words = (text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join(" ");
    if (words.length > 2 && answers.length) merged.set(words, [...(merged.get(words) ?? []), ...answers]);
  }
  const all = [...merged].map(([text, answers]) => ({ text, answers }));
  if (all.length < QUERIES) throw new Error(`only ${all.length} queries were found: has the manual's markup changed?`);
  // The stride of 73 spreads the first few, which the network figures use, over the whole list.
  return Array.from({ length: QUERIES }, (_, n) => all[Math.floor((((n * 73) % QUERIES) + 0.5) * (all.length / QUERIES))]);
}
