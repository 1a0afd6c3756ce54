// The two ways to a search box that need no template: --inject and --serve.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildIndex, buildSite, page, repository, scratch, visit, writeSite } from "../harness/index.js";
import { drive, highlighted, openBox, until } from "./driver.js";

const PLAIN = {
  "index.html": page("Home", "<p>Start here.</p>"),
  "deep/er/ferry.html": page("Ferry", '<p>Tickets.</p><h2 id="times">Times</h2><p>It sails at dawn.</p>'),
  "deep/based.html": page("Based", "<p>Elsewhere.</p>", { head: '<base href="../nowhere/at/all/">' }),
  "legacy.htm": Buffer.from('<html lang="en"><meta charset="windows-1252"><title>Caf\xe9</title><p>An old page', "latin1"),
  "strict.xhtml": '<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>Strict</title></head><body><p>Well formed.</p></body></html>',
};

/** Searches from the page that is open, and follows the hit. */
async function findTheFerry(box, expected) {
  await box.search("dawn");
  await box.part("section").click();
  await until(() => highlighted(box.page), ["dawn"]);
  assert.equal(await box.page.evaluate(() => location.href), expected);
  assert.match(await box.page.locator(":target").innerText(), /^Times/);
}

for (const out of ["sievelet", "assets/find"]) {
  test(`--inject makes every kind of page searchable, with the bundle in ${out}`, async (t) => {
    const site = writeSite(PLAIN);
    for (let run = 0; run < 2; run++) await buildIndex("--inject", "--out", path.join(site, out), site);
    // An XML page gets an inline script, which the strict policy would refuse.
    const intercept = (name, response) => void (name.endsWith(".xhtml") && response.setHeader("Content-Type", "application/xhtml+xml").removeHeader("Content-Security-Policy"));
    const box = await openBox(t, site, "", { intercept });
    for (const name of Object.keys(PLAIN).filter((each) => each !== "legacy.htm")) {
      await box.page.goto(box.host.url + name);
      assert.equal(await box.page.locator("sievelet-search").count(), 1, name);
      await findTheFerry(box, `${box.host.url}deep/er/ferry.html#times`);
    }
  });
}

for (const flag of ["--offline", "--single-file"]) {
  test(`--inject ${flag} makes a folder searchable from a disk, after it has moved`, async (t) => {
    const moved = path.join(scratch(), "a moved föld#er");
    fs.renameSync(await buildSite(PLAIN, "--inject", flag), moved);
    const url = (name) => pathToFileURL(path.join(moved, name)).href;
    const box = drive(await visit(t, "about:blank"));
    for (const name of Object.keys(PLAIN)) {
      await box.page.goto(url(name));
      await findTheFerry(box, `${url("deep/er/ferry.html")}#times`);
    }
  });
}

/** Runs the real command until the test ends, and opens the search page that it names. */
async function preview(t, ...args) {
  const command = path.join(process.env.SIEVELET_BIN ?? path.join(repository, ".build/bin"), "build-index");
  const child = spawn(command, ["--serve", ...args], { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => child.kill());
  for await (const line of readline.createInterface(child.stdout)) {
    const [url, origin] = /(http:\/\/127\.0\.0\.1:\d+)\/_search\//.exec(line) ?? [];
    if (url) return { ...drive(await visit(t, url)), origin };
  }
  assert.fail("build-index --serve ended without an address");
}

for (const flags of [[], ["--offline"], ["--single-file"]]) {
  test(`--serve ${flags} searches a site that has no box`, async (t) => {
    const box = await preview(t, ...flags, "--out", path.join(scratch(), "bundle"), writeSite(PLAIN));
    await findTheFerry(box, `${box.origin}/deep/er/ferry.html#times`);
    await box.search("start");
    assert.deepEqual(await box.titles(), ["Home"]);
  });
}

for (const [style, ending] of Object.entries({ html: ".html", directory: "/" })) {
  test(`--serve renders Markdown so that hits open, with ${style} URLs`, async (t) => {
    const site = writeSite({ "README.md": "# Home\n", "trips/by ferry.md": "---\ntitle: Ferry\n---\nTickets.\n\n## Times & tides {#when}\n\nIt sails at dawn. [Home](../README.md)\n" });
    const box = await preview(t, "--url-style", style, site);
    await findTheFerry(box, `${box.origin}/trips/by%20ferry${ending}#when`);
    await box.page.getByRole("main").getByRole("link", { name: "Home" }).click();
    await box.page.waitForURL(`${box.origin}/`);
  });
}

test("the sample site answers the searches that it suggests", async (t) => {
  const box = await preview(t, "--out", path.join(scratch(), "bundle"), path.join(repository, "testdata/site"));
  await box.page.goto(box.origin);
  const inline = drive(box.page, "main sievelet-search");
  const suggestions = await box.page.locator("main p kbd").allTextContents();
  assert.equal(suggestions.length, 3);
  for (const text of suggestions) {
    await inline.search(text);
    assert.match(await inline.status(), /^\d+ results?/, text);
  }
});
