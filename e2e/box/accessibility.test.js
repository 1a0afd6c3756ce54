// axe-core in every state of every mode.
import { test } from "node:test";
import { audit, failing, holdBack, openBox, PHONE, until } from "./driver.js";
import { buildHarbour, holder, MODES } from "./site.js";

const LOOKS = {
  light: { lang: "en", options: {} },
  dark: { lang: "en", options: { colorScheme: "dark" } },
  "right-to-left on a phone": { lang: "ar", dir: "rtl", options: PHONE },
};

const head = '<meta name="color-scheme" content="light dark"><link rel="stylesheet" href="canvas.css">';
const site = await buildHarbour({
  // axe-core takes a page with no background to be white.
  "canvas.css": "html { background: Canvas }",
  ...Object.fromEntries(MODES.flatMap((mode) => Object.values(LOOKS).map(({ lang, dir }) => [`${mode}-${lang}.html`, holder(`mode="${mode}" language="en"`, { lang, dir, head })]))),
});

for (const mode of MODES) {
  for (const [look, { lang, options }] of Object.entries(LOOKS)) {
    test(`axe-core finds nothing in ${mode} mode, ${look}`, async (t) => {
      const engine = holdBack(/engine/);
      const box = await openBox(t, site, `${mode}-${lang}.html`, { ...options, intercept: engine.intercept });
      const { page } = box;
      await audit(page, "at rest");
      await page.keyboard.press("/");
      await audit(page, "opened");
      await box.input.fill("parafin ");
      await audit(page, "loading");
      engine.release();
      await box.part("correction").waitFor();
      await audit(page, "a corrected hit with a section");

      await box.search("zzzzzz");
      await audit(page, "no results");
      await box.search("");
      await box.part("facet").first().waitFor();
      await audit(page, "facets alone");
      await box.search("harbour");
      await page.keyboard.press("ArrowUp");
      await audit(page, "a long list, with more");
      await box.element.getByRole("checkbox", { name: /^birds/ }).check();
      await box.settled();
      await audit(page, "a ticked facet");

      box.host.intercept = failing(/index\//);
      await box.part("more").click();
      await box.part("retry").waitFor();
      await audit(page, "an error under hits");
      await box.element.getByRole("checkbox", { name: /^birds/ }).uncheck();
      await box.search("bowline");
      await until(() => box.part("retry").isVisible());
      await audit(page, "an error alone");
    });
  }
}
