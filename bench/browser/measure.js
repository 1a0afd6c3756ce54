// One engine's figures on one manual.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { arrive } from "./visitor.js";

/** @import { Browser } from "playwright-core" */
/** @import { Engine } from "./engines.js" */
/** @import { Link } from "./link.js" */
/** @import { Query } from "./manuals.js" */
/** @import { Visitor } from "./visitor.js" */

/** @typedef {ReturnType<typeof build> & Awaited<ReturnType<typeof search>>} Figures */

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(samples: { ms: number }[], share: number) => number} */
export const percentile = (samples, share) => samples.map(({ ms }) => ms).sort((a, b) => a - b)[Math.ceil(share * samples.length) - 1];

/**
 * @param {Engine} engine
 * @param {string} site
 * @param {string} bundle
 */
export function build(engine, site, bundle) {
  fs.rmSync(bundle, { recursive: true, force: true });
  const start = performance.now();
  const { status, stderr, error } = spawnSync("/usr/bin/time", ["--format", "\n%M", ...engine.command(site, bundle)], { encoding: "utf8" });
  const buildSeconds = (performance.now() - start) / 1000;
  if (status !== 0) throw error ?? new Error(stderr);
  const files = fs.readdirSync(bundle, { recursive: true, encoding: "utf8" }).map((name) => fs.statSync(path.join(bundle, name))).filter((file) => file.isFile());
  const peakKiB = Number(stderr.trim().split("\n").at(-1));
  return { buildSeconds, buildMB: (peakKiB * 1024) / 1e6, bundleMB: sum(files.map((file) => file.size)) / 1e6, bundleFiles: files.length };
}

/**
 * @param {Browser} browser
 * @param {Link} link
 * @param {Engine} engine
 * @param {{ index: Query[], title: Query[] }} queries
 */
export async function search(browser, link, engine, { index, title }) {
  const texts = index.slice(0, 100).map(({ text }) => text);
  link.slow = true;
  const firsts = [];
  for (const text of texts.slice(1, 5)) {
    const passer = await arrive(browser, link, engine, text);
    firsts.push(passer.first);
    await passer.leave();
  }
  const visitor = await arrive(browser, link, engine, texts[0]);
  firsts.push(visitor.first);
  const next = await visitor.ask(texts.slice(1, 21), 5, true);
  const sessionBytes = link.bytes;

  link.slow = false;
  await visitor.ask(texts, 5, true);
  const warm = await visitor.ask(texts, 5, true);
  const ranked = await visitor.ask(texts, 10, false);
  const figures = {
    firstKB: firsts.map(({ bytes }) => bytes).sort((a, b) => a - b)[firsts.length >> 1] / 1000,
    firstMs: percentile(firsts, 0.5),
    nextKB: (sessionBytes - visitor.first.bytes) / next.length / 1000,
    nextMs: percentile(next, 0.5),
    sessionKB: sessionBytes / 1000,
    warmMs: percentile(warm, 0.5),
    slowWarmMs: percentile(warm, 0.95),
    rankMs: percentile(ranked, 0.5),
    memoryMB: (await visitor.memory()).all / 1e6,
    titleRank: await meanReciprocalRank(visitor, title),
    indexRank: await meanReciprocalRank(visitor, index),
  };
  await visitor.leave();
  return figures;
}

/**
 * @param {Visitor} visitor
 * @param {Query[]} queries
 */
async function meanReciprocalRank(visitor, queries) {
  const results = await visitor.ask(queries.map(({ text }) => text), 10, true);
  const pageOf = (/** @type {string} */ url) => decodeURIComponent(url.replace(/\/$/, "/index.html").slice(1));
  const ranks = results.map(({ urls }, n) => 1 + urls.findIndex((url) => queries[n].answers.includes(pageOf(url))));
  return sum(ranks.map((rank) => rank && 1 / rank)) / ranks.length;
}
