// Several bundles, searched as one list.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { buildIndex, buildSite, findBook, library, openIndex, page as html, search, visitSite, writeSite } from "../harness/index.js";

const pages = {};
for (let n = 0; n < 12; n++) {
  const facts = `<meta data-sievelet-filter="parity:${n % 2 ? "odd" : "even"}"><meta data-sievelet-sort="number:${n}">`;
  pages[`${n % 3 ? "new" : "old"}/${n}.html`] = html("Note", `<p>${"walrus ".repeat(n + 1)}${"ice ".repeat(12 - n)}</p>`, { head: facts });
}
const site = await buildSite(pages);
await Promise.all(["old", "new"].map((part) => buildIndex(path.join(site, part))));
writeSite({ "index.html": html("Home", "") }, site);

const parts = [{ bundle: "old/sievelet/" }, { bundle: "/new/sievelet" }];
const urls = ({ hits }) => hits.map((hit) => hit.url);

test("parts rank, filter, sort and page as the whole site does", async (t) => {
  const { page } = await visitSite(t, site);
  const requests = [{}, { filters: { parity: "odd" } }, { sort: { number: "asc" } }, { offset: 4, limit: 5 }];
  const answers = [];
  for (const options of [{}, { bundles: parts }]) {
    await openIndex(page, options);
    assert.equal(await page.evaluate("index.pages"), 12);
    const results = await Promise.all(requests.map((request) => search(page, "walrus", request)));
    answers.push(results.map((result) => [urls(result), result.total, result.facets]));
  }
  assert.deepEqual(answers[1], answers[0]);
  assert.deepEqual(answers[1][2][0].slice(0, 4), ["/old/0.html", "/new/1.html", "/new/2.html", "/old/3.html"]);
  assert.deepEqual(answers[1][0][2], { parity: { even: 6, odd: 6 } });
});

test("each bundle has its own weight and base URL", async (t) => {
  const { page } = await visitSite(t, site);
  await openIndex(page, { bundles: [{ ...parts[0], weight: 100, baseUrl: "https://example.org/archive" }, parts[1]] });
  assert.deepEqual(urls(await search(page, "walrus", { limit: 5 })), [9, 6, 3, 0].map((n) => `https://example.org/archive/${n}.html`).concat("/new/11.html"));
});

test("a missing bundle is named", async (t) => {
  const { page } = await visitSite(t, site);
  await assert.rejects(openIndex(page, { bundles: [...parts, { bundle: "gone/sievelet/" }] }), { code: "missing", message: /gone\/sievelet\/manifest\.json/ });
});

test("bundles of different kinds mix, and one can be redeployed alone", async (t) => {
  const root = await buildSite(library(1));
  fs.cpSync(await buildSite({ "a.html": html("Narwhal", "<p>Tusk.</p>") }, "--offline"), path.join(root, "sea"), { recursive: true });
  const { page } = await visitSite(t, root);
  await openIndex(page, { bundles: [{ bundle: "sea/sievelet/" }, {}] });
  await findBook(page, 7, 1);
  await buildIndex("--exclude", "sea/**", writeSite(library(2), root));
  await findBook(page, 400, 2);
  assert.deepEqual(urls(await search(page, "tusk")), ["/sea/a.html"]);
});

test("two copies of one bundle stay apart", async (t) => {
  const root = await buildSite(library());
  fs.cpSync(path.join(root, "sievelet"), path.join(root, "copy/sievelet"), { recursive: true });
  const { page } = await visitSite(t, root);
  await openIndex(page, { bundles: [{}, { bundle: "copy/sievelet/" }] });
  assert.deepEqual(urls(await search(page, '"book 7"')).sort(), ["/copy/shelf/7/", "/shelf/7/"]);
});
