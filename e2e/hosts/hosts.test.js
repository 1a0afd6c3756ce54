// Hosts as they really are.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { buildSite, findBook, isChunk, isEngine, library, markOf, openIndex, page as html, search, serve, visitSite, writeSite } from "../harness/index.js";

const site = await buildSite(library());

for (const prefix of ["/", "/docs/v2/", "/a b/ü%/"]) {
  test(`links lie under the sub-path ${prefix}`, async (t) => {
    const { host, page } = await visitSite(t, site, { prefix });
    await openIndex(page);
    const hit = await findBook(page, 7);
    assert.equal(hit.url, `${encodeURI(prefix)}shelf/7/`);
    assert.equal(hit.sections[0].url, `${hit.url}#details`);
    await page.goto(new URL(hit.url, host.url).href);
    assert.equal(await page.title(), hit.title);
  });
}

const quirks = {
  "calls every data file text/html": (name, response) => void (name.endsWith(".js") || response.setHeader("Content-Type", "text/html")),
  "gzips everything, the engine a second time": (_, response, data) => data && response.setHeader("Content-Encoding", "gzip").end(gzipSync(data)),
  "labels the engine as gzip-encoded, so that the browser inflates it": (name, response) => void (isEngine(name) && response.setHeader("Content-Encoding", "gzip")),
  "sends the engine's first byte alone": async (name, response, data) => {
    if (!isEngine(name)) return false;
    response.write(data.subarray(0, 1));
    return setTimeout(() => response.end(data.subarray(1)), 100);
  },
  "isolates the page": (_, response) => void response.setHeader("Cross-Origin-Opener-Policy", "same-origin").setHeader("Cross-Origin-Embedder-Policy", "require-corp"),
};
for (const [quirk, intercept] of Object.entries(quirks)) {
  test(`a host that ${quirk}`, async (t) => {
    const { host, page } = await visitSite(t, site, { intercept });
    await openIndex(page);
    await findBook(page, 7);
    assert.equal(host.requests.filter(isEngine).length, 1);
  });
}

const absences = {
  "an HTML page": (response) => response.writeHead(200, { "Content-Type": "text/html" }).end(html("Not found", "")),
  "an HTML page that starts with a comment": (response) => response.writeHead(200).end(`\ufeff<!-- app -->\n${html("App", "")}`),
  404: (response) => response.writeHead(404).end(),
  403: (response) => response.writeHead(403).end("<?xml version='1.0'?><Error/>"),
};
for (const [answer, send] of Object.entries(absences)) {
  test(`a missing file that is answered with ${answer} is named, and found once it is there`, async (t) => {
    const { host, page } = await visitSite(t, site, { headers: { "Cache-Control": "max-age=600" } });
    for (const file of [/manifest\.json/, /engine-\w+\.bin/, /worker-\w+\.js/, /index\/\w+-0\.bin/]) {
      host.intercept = (name, response) => file.test(name) && send(response);
      await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
      await page.reload();
      await assert.rejects(openIndex(page).then(() => findBook(page, 7)), { code: "missing", message: file });
      host.intercept = undefined;
      await openIndex(page);
      await findBook(page, 7);
    }
  });
}

test("a bundle on another origin, with its scripts", async (t) => {
  const cdn = await serve(site, { prefix: "/assets/", headers: { "Access-Control-Allow-Origin": "*" } });
  const { page } = await visitSite(t, writeSite({ "index.html": html("Home", "") }));
  await openIndex(page, {}, `${cdn.url}sievelet/sievelet.js`);
  assert.equal((await findBook(page, 7)).url, `${cdn.url}shelf/7/`);
  await openIndex(page, { baseUrl: "/" }, `${cdn.url}sievelet/sievelet.js`);
  assert.equal((await findBook(page, 7)).url, "/shelf/7/");
});

test("another origin gives data but never code, and must allow it", async (t) => {
  const other = await serve(await buildSite(library(2)));
  const { page } = await visitSite(t, site);
  const options = { bundle: `${other.url}sievelet` };
  await assert.rejects(openIndex(page, options), { code: "network", message: /Access-Control-Allow-Origin/ });
  other.headers = { "Access-Control-Allow-Origin": "*" };
  await openIndex(page, options);
  await findBook(page, 7, 2);
  assert.deepEqual(other.requests.filter((name) => !isChunk(name) && name !== "sievelet/manifest.json"), []);
});

test("the worker, the manifest and the first chunk do not wait for the engine, nor it for them", async (t) => {
  for (const [held, others] of [[/engine-/, [/worker-/, /manifest/, /-0\.bin/]], [/manifest/, [/worker-/, /engine-/]]]) {
    const { host, page } = await visitSite(t, site);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    host.intercept = async (name) => {
      if (others.every((file) => host.requests.some((asked) => file.test(asked)))) release(false);
      return held.test(name) && released;
    };
    await openIndex(page);
    await findBook(page, 7);
    assert.deepEqual(host.requests, [...new Set(host.requests)], "nothing is fetched twice");
  }
});

test("a second index and a second page fetch only the manifest again", async (t) => {
  // With no lifetime, the browser's own rules would ask the host again for every file.
  const { host, page } = await visitSite(t, site, { headers: { "Cache-Control": "max-age=0", ETag: '"1"' } });
  for (let visit = 0; visit < 3; visit++) {
    if (visit === 2) await page.goto(`${host.url}shelf/1/`);
    host.requests.length = 0;
    await openIndex(page, {}, "/sievelet/sievelet.js");
    await findBook(page, 7);
    if (visit) assert.deepEqual(host.requests.filter((name) => !name.endsWith(".js")), ["sievelet/manifest.json"]);
  }
});

test("a query that needs very many chunks is answered", async (t) => {
  const { page } = await visitSite(t, site);
  await openIndex(page);
  const query = Array.from({ length: 500 }, (_, n) => markOf(n)).join(" ");
  const { hits } = await search(page, query, { limit: 500, exhaustive: true });
  assert.equal(new Set(hits.map((hit) => hit.url)).size, 500);
});
