// A visitor who arrives with an empty cache and searches.
import { wasmMemoryOf } from "../../e2e/harness/memory.js";

/** @import { Browser } from "playwright-core" */
/** @import { Engine } from "./engines.js" */
/** @import { Link } from "./link.js" */

/** @typedef {Awaited<ReturnType<typeof arrive>>} Visitor */

/**
 * Opens the bundle that is served as /bundle. Times are taken inside the page, in milliseconds.
 *
 * @param {Browser} browser
 * @param {Link} link
 * @param {Engine} engine
 * @param {string} first A query that follows the opening with no pause.
 */
export async function arrive(browser, link, engine, first) {
  const page = await (await browser.newContext()).newPage();
  await page.goto(link.url);
  link.bytes = 0;
  // A method's text is no expression, but an object that holds it is.
  /** @type {import("playwright-core").JSHandle<Pick<Engine, "open">>} */
  const adapter = await page.evaluateHandle(`({ ${engine.open} })`);
  const opened = await adapter.evaluateHandle(async ({ open }, first) => {
    const start = performance.now();
    const find = await open("/bundle");
    await find(first, 5, true);
    return { find, ms: performance.now() - start };
  }, first);

  return {
    first: { ms: await opened.evaluate(({ ms }) => ms), bytes: link.bytes },

    /** @type {(texts: string[], limit: number, excerpts: boolean) => Promise<{ ms: number, urls: string[] }[]>} */
    ask: (texts, limit, excerpts) =>
      opened.evaluate(async ({ find }, { texts, limit, excerpts }) => {
        const answers = [];
        for (const text of texts) {
          const start = performance.now();
          const urls = await find(text, limit, excerpts);
          answers.push({ ms: performance.now() - start, urls });
        }
        return answers;
      }, { texts, limit, excerpts }),

    /** The bytes that the page and its workers hold. */
    async memory() {
      const rest = Number(await page.evaluate("performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)"));
      const wasm = await wasmMemoryOf(page);
      return { all: rest + wasm, wasm };
    },
    workers: () => page.workers(),
    leave: () => page.context().close(),
  };
}
