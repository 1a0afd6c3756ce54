// The shrunk engine under a long session, in the browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSite, library, openIndex, visitSite, wasmMemoryOf, wordSource } from "../harness/index.js";

const site = await buildSite(library(1, 3000));
const word = wordSource(9);
const KINDS = [() => word(), () => `${word()} ${word()} ${word()}`, () => `"${word()} ${word()}"`, () => word().slice(0, 2), () => `${word()}x`, () => `+${word()} -${word()} é${word()}`];
const queries = Array.from({ length: 10_000 }, (_, n) => KINDS[n % KINDS.length]());

/** Runs before the worker's own script. It sets the collector's GOGC. */
function setGogc(gogc) {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const { exports } = new Instance(...args);
      const run = (count, address) => {
        const environment = new Uint8Array(exports.mem.buffer, address + 24, 16);
        if (!new TextDecoder().decode(environment).startsWith("GOGC=")) throw new Error("GOGC has moved");
        new TextEncoder().encodeInto(`GOGC=${gogc}\0`, environment);
        exports.run(count, address);
      };
      return { exports: { ...exports, run } };
    },
  });
}

/** Resolves to a digest of each answer, and the bytes of the engine's memory afterwards. */
async function session(t, texts, gogc) {
  const { page } = await visitSite(t, site, {
    intercept: (name, response, data) => gogc && name.includes("/worker-") && response.end(`(${setGogc})(${gogc});${data}`),
  });
  let workers = 0;
  page.on("worker", () => workers++);
  await openIndex(page);
  const digests = await page.evaluate(async (texts) => {
    const digests = [];
    for (const text of texts) {
      const answer = new TextEncoder().encode(JSON.stringify(await globalThis.index.search(text, { limit: 5 })));
      digests.push(new Uint32Array(await crypto.subtle.digest("SHA-1", answer))[0]);
    }
    return digests;
  }, texts);
  assert.equal(workers, 1, "the engine never had to be restarted");
  return { digests, bytes: await wasmMemoryOf(page) };
}

test("10,000 varied queries fit in 16 MB, and a collector that never rests changes no answer", async (t) => {
  const usual = await session(t, queries);
  t.diagnostic(`the engine's memory is ${usual.bytes} bytes`);
  assert.ok(usual.bytes > 1e6 && usual.bytes < 16e6);
  assert.ok(new Set(usual.digests).size > 2000);
  const stressed = await session(t, queries.slice(-600), 1);
  assert.deepEqual(stressed.digests, usual.digests.slice(-600));
});
