// After a failed, cut or stalled fetch, or a dead worker, search works again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSite, findBook, isChunk, library, markOf, openIndex, search, visitSite } from "../harness/index.js";

const site = await buildSite(library());
// Whatever the host sends is cached, so that a fault which is remembered shows.
const headers = { "Cache-Control": "max-age=600" };

const half = (data) => data.subarray(0, data.length >> 1);
const sendHalf = (response, data, then) => response.writeHead(200, { "Content-Length": data.length }).write(half(data), then);

/** Each fault's error code, and how the host commits it. */
const FAULTS = {
  refused: ["network", (response) => response.writeHead(503).end()],
  dropped: ["network", (response) => response.destroy()],
  cut: ["network", (response, data) => sendHalf(response, data, () => response.destroy())],
  "stored in part": ["damaged", (response, data) => response.end(half(data))],
  "stored empty": ["damaged", (response) => response.end()],
  altered: ["damaged", (response, data) => response.end(data.map((byte, i) => (i === data.length >> 1 ? byte ^ 1 : byte)))],
};
const FILES = { manifest: /manifest\.json/, engine: /engine-\w+\.bin/, "root chunk": /index\/\w+-0\.bin/, "later chunk": /index\/\w+-[1-9]\w*\.bin/ };

/** Makes the host commit a fault the first time that each matching file is asked for. Returns those files. */
function failOnce(host, file, commit) {
  const failed = new Set();
  host.intercept = (name, response, data) => {
    if (!file.test(name) || failed.has(name)) return false;
    failed.add(name);
    commit(response, data);
    return true;
  };
  return failed;
}

for (const [fault, [code, commit]] of Object.entries(FAULTS)) {
  for (const [what, file] of Object.entries(FILES)) {
    test(`the ${what}, ${fault} once, is fetched again unasked`, async (t) => {
      const { host, page } = await visitSite(t, site, { headers });
      const failed = failOnce(host, file, commit);
      await openIndex(page);
      await findBook(page, 7);
      assert.ok(failed.size);
    });
  }

  test(`a chunk that is always ${fault} fails its search by name, and not the next`, async (t) => {
    const { host, page } = await visitSite(t, site, { headers });
    await openIndex(page);
    await findBook(page, 7);
    host.intercept = (name, response, data) => isChunk(name) && (commit(response, data), true);
    await assert.rejects(search(page, markOf(400)), { code, message: FILES["later chunk"] });
    await findBook(page, 7);
    host.intercept = undefined;
    await findBook(page, 400);
  });

  test(`an engine that is always ${fault} fails open by name, and not the next`, async (t) => {
    const { host, page } = await visitSite(t, site, { headers });
    host.intercept = (name, response, data) => FILES.engine.test(name) && (commit(response, data), true);
    await assert.rejects(openIndex(page), { code, message: FILES.engine });
    host.intercept = undefined;
    await openIndex(page);
    await findBook(page, 7);
  });
}

for (const [fault, commit] of Object.entries({ refused: FAULTS.refused[1], cut: FAULTS.cut[1], "stored in part": FAULTS["stored in part"][1] })) {
  test(`the worker, ${fault} once, is fetched again unasked`, async (t) => {
    const { host, page } = await visitSite(t, site, { headers });
    const failed = failOnce(host, /worker-/, commit);
    await openIndex(page);
    await findBook(page, 7);
    assert.ok(failed.size);
  });
}

test("stalled transfers are given up and fetched again", { concurrency: true }, async (t) => {
  const stalls = { "before its headers": () => {}, "half way": sendHalf };
  const cases = Object.entries({ ...FILES, worker: /worker-/ }).flatMap(([what, file]) => Object.entries(stalls).map(([when, stall]) =>
    t.test(`the ${what}, ${when}`, async (t) => {
      const { host, page } = await visitSite(t, site, { headers });
      const failed = failOnce(host, { test: (name) => file.test(name) && !failed.size }, stall);
      await openIndex(page);
      await findBook(page, 7);
      assert.ok(failed.size);
    })));
  await Promise.all(cases);
});

test("a search works again when the network is back", async (t) => {
  const { page } = await visitSite(t, site);
  await openIndex(page);
  await page.context().setOffline(true);
  await assert.rejects(search(page, markOf(7)), { code: "network" });
  await page.context().setOffline(false);
  await findBook(page, 7);
});

const DEATHS = {
  "is ended without a word": () => void setTimeout(() => close()),
  "throws, as a trap in the engine does": () => {
    onmessage = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
  "never answers": () => {
    onmessage = () => {
      for (;;);
    };
  },
};
for (const [death, die] of Object.entries(DEATHS)) {
  test(`a worker that ${death} is replaced, and waiting searches are answered`, async (t) => {
    const { host, page } = await visitSite(t, site, { headers });
    await openIndex(page);
    await findBook(page, 7);
    const [worker] = page.workers();
    const replaced = page.waitForEvent("worker", { timeout: 120_000 });
    await worker.evaluate(die);
    await Promise.all([findBook(page, 7), findBook(page, 400), findBook(page, 401)]);
    await findBook(page, 9);
    await replaced;
    assert.equal(host.requests.filter((name) => FILES.engine.test(name)).length, 1);
  });
}
