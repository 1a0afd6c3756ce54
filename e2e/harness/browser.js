// One Chromium for a test file, and a visitor with an empty cache for each test.
import { after } from "node:test";
import { launchChromium } from "./chromium.js";

let launched;
after(async () => (await launched)?.close());

export const browser = () => (launched ??= launchChromium());

/**
 * Opens `url` in a new Playwright context made with `options`, which closes with the test `t`.
 * An uncaught exception in the page fails the test.
 */
export async function visit(t, url, options = {}) {
  const context = await (await browser()).newContext(options);
  const uncaught = [];
  context.on("weberror", (event) => uncaught.push(event.error()));
  t.after(async () => {
    await context.close();
    if (uncaught.length) throw uncaught[0];
  });
  const page = await context.newPage();
  await page.goto(url);
  return page;
}
