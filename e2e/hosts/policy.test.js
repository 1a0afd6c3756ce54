// Content-Security-Policy: what search needs, and what it says when it lacks that.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSite, findBook, library, openIndex, page as html, serve, visitSite, writeSite } from "../harness/index.js";

const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const site = await buildSite(library(1, 20));
const under = (t, policy, root = site) => visitSite(t, root, { headers: { "Content-Security-Policy": policy } });

for (const flags of [[], ["--offline"]]) {
  test(`the strict policy is enough, and is never violated ${flags}`, async (t) => {
    const { page } = await under(t, `${STRICT}; img-src data:`, await buildSite(library(1, 20), ...flags));
    await page.evaluate(() => {
      globalThis.violations = [];
      document.addEventListener("securitypolicyviolation", (event) => globalThis.violations.push(event.effectiveDirective));
    });
    await openIndex(page);
    await findBook(page, 7);
    assert.deepEqual(await page.evaluate("violations"), []);
  });
}

for (const [policy, message] of [
  ["default-src 'self'", /add 'wasm-unsafe-eval' to its script-src/],
  [`${STRICT}; worker-src 'none'`, /add 'self' to its worker-src/],
  [`${STRICT}; connect-src 'none'`, /add 'self' to its connect-src/],
  [`${STRICT}; require-trusted-types-for 'script'`, /require-trusted-types-for/],
]) {
  test(`the error under "${policy}" names the directive`, async (t) => {
    const { page } = await under(t, policy);
    await assert.rejects(openIndex(page), { code: "blocked", message });
  });
}

test("a policy that only reports blocks nothing", async (t) => {
  const { page } = await visitSite(t, site, { headers: { "Content-Security-Policy-Report-Only": "default-src 'none'" } });
  await openIndex(page);
  await findBook(page, 7);
});

test("following the errors leads to a policy that allows a bundle on another origin", async (t) => {
  const cdn = await serve(site, { headers: { "Access-Control-Allow-Origin": "*" } });
  const { origin } = new URL(cdn.url);
  const home = writeSite({ "index.html": html("Home", "") });
  const policy = { "default-src": "'self'", "script-src": origin };
  for (const [directive, source] of [["script-src", "'wasm-unsafe-eval'"], ["connect-src", origin], ["worker-src", "blob:"], []]) {
    const { page } = await under(t, Object.entries(policy).map((pair) => pair.join(" ")).join("; "), home);
    const opening = openIndex(page, {}, `${cdn.url}sievelet/sievelet.js`);
    if (directive) {
      await assert.rejects(opening, { code: "blocked", message: new RegExp(`add ${source} to its ${directive}`) });
      policy[directive] = `${policy[directive] ?? ""} ${source}`;
    } else {
      await opening;
      await findBook(page, 7);
    }
  }
});

test("a browser without WebAssembly is told so", async (t) => {
  const { page } = await visitSite(t, site);
  await page.evaluate(() => delete globalThis.WebAssembly);
  await assert.rejects(openIndex(page), { code: "unsupported", message: /WebAssembly/ });
});
