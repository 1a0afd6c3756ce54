// The engine asks the browser about Unicode, and the indexer asks Go. A word is found only if they agree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { buildSite, inFirefox, openIndex, page as html, queryIndex, reporting, repository, search, serve, visit, visitSite, writeSite } from "../harness/index.js";

async function compare() {
  const { classOf, lowerOf, normalForm } = await import("/unicode.js");
  const rows = await (await fetch("/tables.json")).json();
  const differing = rows.filter(([code, ...native]) => {
    const decomposed = normalForm(String.fromCodePoint(code), false);
    return [classOf(code), lowerOf(code), decomposed, normalForm(decomposed, true)].some((value, i) => value !== native[i]);
  });
  return { compared: rows.length, differing: differing.slice(0, 20) };
}

const tables = await serve(writeSite({
  "index.html": html("Tables", ""),
  "report.html": html("Tables", `<script>${reporting(compare)}</script>`),
  "unicode.js": fs.readFileSync(path.join(repository, "web/src/worker/unicode.js")),
  "tables.json": execFileSync("go", ["run", "./e2e/api/testdata/tables"], { cwd: repository, maxBuffer: 1 << 26 }),
}));

for (const [name, run] of Object.entries({
  Chromium: async (t) => (await visit(t, tables.url)).evaluate(compare),
  Firefox: () => inFirefox(`${tables.url}report.html`),
})) {
  test(`${name} agrees with Go on every character that Go knows`, async (t) => {
    const { compared, differing } = await run(t);
    assert.deepEqual(differing, []);
    assert.ok(compared > 140_000);
  });
}

test("the browser and query-index give the same answers in many scripts", async (t) => {
  const found = {
    "crème brûlée": "CREME BRULEE",
    "re\u0301sume\u0301": "résumé",
    "ﬁnancial oﬃce": "financial office",
    "İstanbul": "istanbul",
    "ΟΔΥΣΣΕΥΣ": "Οδυσσευς",
    "Поисковая система": "ПОИСКОВАЯ",
    "東京都の天気予報です": "天気",
    "ﾃﾞｰﾀﾍﾞｰｽ": "データベース",
    "한국어 검색": "검색".normalize("NFD"),
    "हिन्दी खोज": "हिन्दी",
    "مُحَرِّك البحث": "البحث",
    "ภาษาไทยง่ายมาก": "ไทย",
    "𐐔𐐯𐑅𐐨𐑉𐐯𐐻 𝐛𝐨𝐥𝐝": "𐐼𐐯𐑅𐐨𐑉𐐯𐐻 bold",
    // Its decomposition is eighteen times as long, so the engine must ask twice.
    "ﷺ": "ﷺ",
  };
  const site = await buildSite(Object.fromEntries(Object.keys(found).map((text, n) => [`${n || "index"}.html`, html(`Text ${n}`, `<p>${text}</p>`)])));
  const { page } = await visitSite(t, site);
  await openIndex(page);
  for (const [n, query] of Object.values(found).entries()) {
    const result = await search(page, query);
    assert.equal(result.hits[0]?.title, `Text ${n}`, query);
    assert.deepEqual(result, JSON.parse(await queryIndex("--json", path.join(site, "sievelet"), query)), query);
  }
  assert.equal((await search(page, "\ud800 istanbul \u0000")).hits[0].title, "Text 3");
});
