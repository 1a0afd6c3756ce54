// Measures Sievelet beside Pagefind and MiniSearch in Chromium, and prints Markdown.
//
//	bench/run browser [postgres] [python] [linux] [rust]
//
// The default is all four. A run that has the three manuals also redraws the chart in the docs.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { launchChromium } from "../../e2e/harness/chromium.js";
import { endure } from "./endurance.js";
import { ENGINES } from "./engines.js";
import { MBIT_PER_S, ROUND_TRIP_MS, serveOverLink } from "./link.js";
import { MANUALS, stage } from "./manuals.js";
import { build, search } from "./measure.js";
import { chart, table } from "./report.js";

const CHART = path.join(import.meta.dirname, "../../docs/images/performance.svg");
const known = [...Object.keys(MANUALS), "rust"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
if (!wanted.every((name) => known.includes(name))) {
  console.error(`usage: bench/run browser ${known.map((name) => `[${name}]`).join(" ")}`);
  process.exit(2);
}

const work = fs.mkdtempSync(path.join(os.tmpdir(), "sievelet-bench-"));
process.on("exit", () => fs.rmSync(work, { recursive: true, force: true }));
const bundle = path.join(work, "bundle");
const browser = await launchChromium();

/**
 * Each bundle gets a new host, which has nothing of the last one in memory.
 *
 * @template T
 * @param {(link: import("./link.js").Link) => Promise<T>} use
 */
async function hosted(use) {
  const link = await serveOverLink(work);
  return use(link).finally(link.close);
}

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Chromium ${browser.version()}, a link of ${MBIT_PER_S} Mbit/s and ${ROUND_TRIP_MS} ms.`);
/** @type {import("./report.js").Results} */
const results = {};
for (const manual of wanted.filter((name) => name in MANUALS)) {
  const site = path.join(work, manual);
  const staged = stage(manual, site);
  results[manual] = {};
  for (const [name, engine] of Object.entries(ENGINES)) {
    results[manual][name] = { ...build(engine, site, bundle), ...(await hosted((link) => search(browser, link, engine, staged))) };
  }
  console.log(`\n### ${manual}, ${staged.pages} pages\n\n${table(results[manual])}`);
}
if (Object.keys(MANUALS).every((manual) => manual in results)) {
  fs.mkdirSync(path.dirname(CHART), { recursive: true });
  fs.writeFileSync(CHART, chart(results));
}
if (wanted.includes("rust")) console.log(`\n### A long session\n\n${await hosted((link) => endure(browser, link, bundle))}`);
await browser.close();
