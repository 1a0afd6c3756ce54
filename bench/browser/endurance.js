// The engine's memory through a very long session on a large site.
import fs from "node:fs";
import path from "node:path";
import { ENGINES } from "./engines.js";
import { pagesIn, parsePage } from "./manuals.js";
import { build, percentile } from "./measure.js";
import { arrive } from "./visitor.js";

const SITE = "/usr/share/doc/rust-doc/html";
const QUERIES = 10_000;

/** What a visitor might make of some words that stand together on a page. @type {((words: string[]) => string)[]} */
const KINDS = [
  ([a]) => a,
  ([a, b]) => `${a} ${b}`,
  (words) => words.join(" "),
  ([a, b, c]) => `"${a} ${b} ${c}"`,
  ([a]) => a.slice(0, 2),
  ([a, b]) => `${a} ${b.slice(0, -1)}`,
  ([a]) => `${a.slice(0, 2)}q${a.slice(2)}`,
  ([a, b, c]) => `+${a} ${b} -${c}`,
  ([a, b, c]) => `(${a} OR ${b}) AND ${c}`,
  ([a, b]) => `title:${a} ${b.slice(0, 3)}*`,
];

/** Takes ten queries, one of each kind, from pages all over the site. */
function queriesFromPages() {
  const pages = pagesIn(SITE);
  const texts = [];
  for (let n = 0; texts.length < QUERIES; n++) {
    const html = fs.readFileSync(path.join(SITE, pages[(n * 7919) % pages.length]), "utf8");
    const words = parsePage(/<main.*/s.exec(html)?.[0].slice(0, 50_000) ?? "").structuredText.toLowerCase().match(/[a-z]\w+/g) ?? [];
    const step = Math.floor(words.length / KINDS.length);
    if (step >= 8) texts.push(...KINDS.map((kind, i) => kind(words.slice(i * step, i * step + 8))));
  }
  return texts;
}

/**
 * Resolves to a paragraph of Markdown.
 *
 * @param {import("playwright-core").Browser} browser
 * @param {import("./link.js").Link} link
 * @param {string} bundle
 */
export async function endure(browser, link, bundle) {
  const texts = queriesFromPages();
  const { buildSeconds, buildMB, bundleMB } = build(ENGINES.Sievelet, SITE, bundle);
  const visitor = await arrive(browser, link, ENGINES.Sievelet, texts[0]);
  const [worker] = visitor.workers();
  const answers = await visitor.ask(texts, 5, true);
  if (visitor.workers()[0] !== worker) throw new Error("the engine was restarted, so its memory says nothing");
  const { wasm } = await visitor.memory();
  await visitor.leave();
  const found = answers.filter(({ urls }) => urls.length).length;
  return `rust-doc builds in ${buildSeconds.toFixed(1)} s and ${buildMB.toFixed(0)} MB, to a bundle of ${bundleMB.toFixed(1)} MB. ` +
    `Through ${texts.length} queries of ${KINDS.length} kinds (${found} with hits), the engine's memory peaks at ${(wasm / 1e6).toFixed(1)} MB. ` +
    `With fetches from loopback, the median query takes ${percentile(answers, 0.5).toFixed(1)} ms, and the 95th percentile ${percentile(answers, 0.95).toFixed(1)} ms.`;
}
