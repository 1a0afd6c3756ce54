// The JavaScript API, driven from outside the page.
import assert from "node:assert/strict";
import { visit } from "./browser.js";
import { serve } from "./host.js";
import { markOf } from "./library.js";

/** Opens an index as the page's global `index`, through the global `Sievelet` if the page has it. */
export function openIndex(page, options, loader = "sievelet/sievelet.js") {
  return inPage(page, async ([options, loader]) => {
    const { open } = globalThis.Sievelet ?? (await import(new URL(loader, location).href));
    globalThis.index = await open(options);
  }, [options, loader]);
}

export const search = (page, query, options) => inPage(page, ([query, options]) => globalThis.index.search(query, options), [query, options]);

/** As page.evaluate, but an error keeps its `code` and its plain message. */
async function inPage(page, action, argument) {
  const { value, error } = await page.evaluate(
    `(${action})(${JSON.stringify(argument)}.map((v) => v ?? undefined)).then((value) => ({ value }), ({ code, message }) => ({ error: { code, message } }))`,
  );
  if (error) throw Object.assign(new Error(error.message), { code: error.code });
  return value;
}

/** Serves a site and visits its home page, both until the test `t` ends. */
export async function visitSite(t, root, hostOptions) {
  const host = await serve(root, hostOptions);
  t.after(host.close);
  return { host, page: await visit(t, host.url) };
}

/** Asserts that a search of the library finds book `n` whole, and returns the hit. */
export async function findBook(page, n, edition = 1) {
  const { hits } = await search(page, markOf(n));
  assert.deepEqual(hits.map((hit) => hit.title), [`Book ${n} edition ${edition}`]);
  assert.match(hits[0].excerpt, new RegExp(`<mark>${markOf(n)}</mark>`));
  return hits[0];
}
