// A smoke test of the API and the search box in a second browser engine.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSite, inFirefox, library, markOf, page, reporting, serve, writeSite } from "../harness/index.js";

async function probe() {
  const { open } = globalThis.Sievelet ?? (await import("./sievelet/sievelet.js"));
  const word = document.querySelector("#word").textContent;
  const index = await open();
  const [[hit], [folded]] = await Promise.all([word, "CREME ＢＲＵＬＥＥ"].map(async (query) => (await index.search(query)).hits));

  const until = async (find) => find() ?? new Promise((resume) => setTimeout(resume, 50)).then(() => until(find));
  const inBox = (selector) => until(() => document.querySelector("sievelet-search").shadowRoot?.querySelector(selector));
  const input = await inBox("input");
  input.focus();
  input.value = word;
  input.dispatchEvent(new InputEvent("input", { bubbles: true }));
  return { url: hit.url, excerpt: hit.excerpt, folded: folded.title, shown: (await inBox("[role=option]")).textContent };
}

async function build(scripts, ...flags) {
  const site = await buildSite({ ...library(), "dessert.html": page("Crème brûlée", "<p>A custard.</p>") }, ...flags);
  const body = `<p id="word">${markOf(7)}</p><sievelet-search></sievelet-search>${scripts}<script src="probe.js"></script>`;
  return writeSite({ "probe.html": page("Probe", body), "probe.js": reporting(probe) }, site);
}

async function check(folder, url) {
  const findings = await inFirefox(`${folder}probe.html`);
  assert.equal(findings.error, undefined);
  assert.equal(findings.url, url);
  assert.match(findings.excerpt, new RegExp(`<mark>${markOf(7)}</mark>`));
  assert.equal(findings.folded, "Crème brûlée");
  assert.match(findings.shown, /Book 7 edition 1/);
}

test("Firefox searches over HTTP, under a strict policy", async () => {
  const site = await build('<script type="module" src="sievelet/sievelet-ui.js"></script>');
  // The probe reports to another port.
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; connect-src http://127.0.0.1:*";
  await check((await serve(site, { prefix: "/docs/", headers: { "Content-Security-Policy": policy } })).url, "/docs/shelf/7/");
});

for (const [flag, scripts] of [["--offline", ["sievelet-classic.js", "sievelet-ui-classic.js"]], ["--single-file", ["sievelet-single.js"]]]) {
  test(`Firefox searches from file:// with ${flag}`, async () => {
    const site = await build(scripts.map((name) => `<script src="sievelet/${name}"></script>`).join(""), flag);
    const folder = pathToFileURL(site + path.sep).href;
    await check(folder, `${folder}shelf/7/index.html`);
  });
}
