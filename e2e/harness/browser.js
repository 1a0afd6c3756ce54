// One Chromium for a test file, and a visitor with an empty cache for each test.
import fs from "node:fs";
import path from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";

/** The program that the variable names, else the first of `names` on PATH. A missing browser is a failure. */
export function findBrowser(variable, ...names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)));
  const found = process.env[variable] ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`${names[0]} is not on PATH: install it, or set ${variable}`);
  return found;
}

let launched;
after(async () => (await launched)?.close());

export function browser() {
  return (launched ??= chromium.launch({
    executablePath: findBrowser("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-quic", "--enable-blink-features=ForceEagerMeasureMemory"],
  }));
}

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
