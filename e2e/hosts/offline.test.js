// Bundles that need no host: --offline, --single-file, and a service worker's cache.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSite, findBook, isChunk, library, markOf, openIndex, page as html, repository, scratch, search, visit, visitSite, writeSite } from "../harness/index.js";

const withScript = (url) => html("Search", "", { head: `<script src="${url}"></script>` });
const fromDisk = (t, ...parts) => visit(t, pathToFileURL(path.join(...parts)).href);

const site = path.join(scratch(), "moved to", "ü #1 100%");
fs.mkdirSync(path.dirname(site));
fs.renameSync(await buildSite(library(), "--offline"), site);
writeSite({ "find.html": withScript("sievelet/sievelet-classic.js"), "a/b/find.html": withScript("../../sievelet/sievelet-classic.js") }, site);

for (const name of ["find.html", "a/b/find.html"]) {
  test(`${name} of a moved folder searches from file://, and its links open`, async (t) => {
    const page = await fromDisk(t, site, name);
    const loaded = [];
    page.on("request", (request) => loaded.push(request.url()));
    await openIndex(page);
    const hit = await findBook(page, 7);
    assert.equal(fileURLToPath(hit.url), path.join(site, "shelf/7/index.html"));
    const chunks = loaded.filter(isChunk).length;
    assert.ok(chunks > 1 && chunks < fs.readdirSync(path.join(site, "sievelet/index")).length / 4, `${chunks} chunks were loaded`);
    await page.goto(hit.sections[0].url);
    assert.equal(await page.locator(":target").textContent(), "Details");
  });
}

test("the same bundle works over HTTP, as a classic script and as a module", async (t) => {
  const { host, page } = await visitSite(t, site);
  for (const name of ["index.html", "a/b/find.html"]) {
    await page.goto(host.url + name);
    await openIndex(page);
    assert.equal((await findBook(page, 7)).url, "/shelf/7/");
  }
});

test("a chunk that is lost or damaged on the disk is named", async (t) => {
  const copy = scratch();
  fs.cpSync(site, copy, { recursive: true });
  const chunks = path.join(copy, "sievelet/index");
  const page = await fromDisk(t, copy, "find.html");
  await openIndex(page);
  await findBook(page, 7);

  for (const name of fs.readdirSync(chunks)) fs.writeFileSync(path.join(chunks, name), "");
  await assert.rejects(search(page, markOf(400)), { code: "damaged", message: /index\/.*\.bin/ });
  fs.rmSync(chunks, { recursive: true });
  await assert.rejects(search(page, markOf(400)), { code: "missing", message: /index\/.*\.bin/ });
  fs.cpSync(path.join(site, "sievelet/index"), chunks, { recursive: true });
  await findBook(page, 400);
});

test("on a disk, a bundle that was built without --offline says so", async (t) => {
  const page = await fromDisk(t, site, "find.html");
  const plain = await buildSite(library(1, 2));
  await assert.rejects(openIndex(page, { bundle: pathToFileURL(path.join(plain, "sievelet")).href }), { code: "missing", message: /--offline/ });
});

test("--single-file needs no other file", async (t) => {
  const small = await buildSite(library(1, 20), "--single-file");
  const script = fs.readFileSync(path.join(small, "sievelet/sievelet-single.js"), "utf8");
  const root = writeSite({
    "sievelet/sievelet-single.js": script,
    "index.html": withScript("sievelet/sievelet-single.js"),
    "pasted.html": html("Pasted", `<script>${script}</script>`),
  });
  for (const name of ["index.html", "pasted.html"]) {
    const onDisk = await fromDisk(t, root, name);
    await openIndex(onDisk);
    assert.equal(fileURLToPath((await findBook(onDisk, 7)).url), path.join(root, "shelf/7/index.html"));
    assert.ok(await onDisk.evaluate(() => Boolean(customElements.get("sievelet-search"))));
  }
  const { host, page } = await visitSite(t, root);
  await openIndex(page);
  assert.equal((await findBook(page, 7)).url, "/shelf/7/");
  assert.deepEqual(host.requests, ["index.html", "sievelet/sievelet-single.js"]);
});

test("the manual's service worker keeps search working with the host gone", async (t) => {
  const manual = fs.readFileSync(path.join(repository, "docs/deploying.md"), "utf8");
  const root = writeSite({ "search-worker.js": /```js\n(\/\/ search-worker\.js[^`]+)```/.exec(manual)[1] }, await buildSite(library()));
  const { host, page } = await visitSite(t, root, { headers: { "Cache-Control": "no-store" } });
  await page.evaluate(async () => {
    await navigator.serviceWorker.register("search-worker.js");
    await navigator.serviceWorker.ready;
  });
  await page.reload();
  host.close();
  await openIndex(page);
  await findBook(page, 400);
});
