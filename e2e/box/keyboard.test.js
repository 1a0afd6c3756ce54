// The combobox pattern, the shortcuts and the focus.
import assert from "node:assert/strict";
import { test } from "node:test";
import { holdBack, isInView, openBox, until } from "./driver.js";
import { buildHarbour, holder, NOTES } from "./site.js";

const site = await buildHarbour({ "no-facets.html": holder('mode="dialog" facets=""') });

/** The position of the option that the input points at, which must be the only selected one. */
const pointedAt = (box) =>
  box.input.evaluate((input) => {
    const options = [...input.getRootNode().getElementById(input.getAttribute("aria-controls")).querySelectorAll("[role=option]")];
    const selected = options.filter((option) => option.ariaSelected === "true").map((option) => option.id);
    return `${selected}` === input.getAttribute("aria-activedescendant") ? options.findIndex((option) => option.id === selected[0]) : selected;
  });

test("each shortcut opens the dialog, and closing returns the focus", async (t) => {
  const box = await openBox(t, site, "dialog.html");
  const before = box.page.locator("#before");
  const closings = {
    "Control+k": () => box.page.keyboard.press("Escape"),
    "Meta+k": () => box.page.keyboard.press("Meta+k"),
    "/": () => box.page.mouse.click(3, 3),
  };
  for (const [shortcut, close] of Object.entries(closings)) {
    await before.focus();
    await box.page.keyboard.press(shortcut);
    assert.ok(await box.hasFocus(box.input), shortcut);
    assert.equal(await box.input.inputValue(), "");
    await close();
    await until(box.isOpen, false);
    assert.ok(await box.hasFocus(before), shortcut);
  }
  await box.part("button").press("Enter");
  await box.part("close").press("Enter");
  assert.ok(await box.hasFocus(box.part("button")));
});

test("a slash typed into a field is a slash, and the site does not hear the box's keys", async (t) => {
  const box = await openBox(t, site, "dialog.html");
  const notes = box.page.locator("textarea");
  await notes.pressSequentially("a/b");
  assert.equal(await notes.inputValue(), "a/b");
  assert.equal(await box.isOpen(), false);

  await box.page.keyboard.press("Control+k");
  await box.page.evaluate(() => document.addEventListener("keydown", (event) => event.preventDefault()));
  await box.page.keyboard.type("s/n");
  assert.equal(await box.input.inputValue(), "s/n");
});

test("the arrows move through the options while the focus stays in the input", async (t) => {
  const box = await openBox(t, site, "dialog.html", { viewport: { width: 900, height: 500 } });
  await box.part("button").click();
  assert.equal(await box.input.getAttribute("aria-expanded"), "false");
  await box.search("harbour");
  assert.equal(await box.element.getByRole("combobox", { name: "Search", expanded: true }).count(), 1);
  const last = (await box.element.getByRole("listbox").getByRole("option").count()) - 1;
  assert.equal(await pointedAt(box), 0);
  for (const [key, position] of [["ArrowDown", 1], ["ArrowUp", 0], ["ArrowUp", last], ["ArrowDown", 0], ["ArrowUp", last]]) {
    await box.page.keyboard.press(key);
    assert.equal(await pointedAt(box), position);
    assert.ok(await isInView(box.part("active")));
  }
  assert.equal(await box.active(), "Show more");
  await box.page.keyboard.press("Enter");
  await until(async () => (await box.titles()).length, 15);
  assert.equal(await pointedAt(box), last);
  assert.ok(await box.hasFocus(box.input));

  const href = await box.part("active").evaluate((link) => link.href);
  await box.page.keyboard.press("Enter");
  await box.page.waitForURL(href);
});

test("Control and Enter open a hit in a new tab and keep the list", async (t) => {
  const box = await openBox(t, site, "dialog.html");
  await box.search("bowline");
  const [tab] = await Promise.all([box.page.context().waitForEvent("page"), box.page.keyboard.press("ControlOrMeta+Enter")]);
  await until(() => tab.url(), `${box.host.url}knots/`);
  assert.ok(await box.isOpen());
});

test("Enter ahead of the answer opens that answer's first hit", async (t) => {
  const engine = holdBack(/engine/);
  const box = await openBox(t, site, "inline.html", { intercept: engine.intercept });
  await box.input.fill("bowline");
  await box.page.keyboard.press("Enter");
  engine.release();
  await box.page.waitForURL("**/knots/");
});

test("Tab reaches the facets, which keep the focus as they are redrawn", async (t) => {
  const box = await openBox(t, site, "inline.html");
  await box.search("harbour");
  const tides = box.element.getByRole("checkbox", { name: /^tides/ });
  for (let presses = 0; !(await box.hasFocus(tides)); presses++) {
    assert.ok(presses < 30, "Tab never reached the facet");
    await box.page.keyboard.press("Tab");
  }
  await box.page.keyboard.press("Space");
  await until(box.status, "4 results");
  assert.ok(await box.hasFocus(tides));
  await box.page.keyboard.press("Tab");
  assert.ok(await box.hasFocus(box.page.locator("textarea")));
  await until(() => box.part("panel").isVisible(), false);
});

test("Escape folds an inline list away, and then clears the query", async (t) => {
  const box = await openBox(t, site, "inline.html");
  await box.page.keyboard.press("/");
  await box.page.keyboard.type("bowline");
  await until(box.titles, ["Knots"]);
  await box.page.keyboard.press("Escape");
  assert.ok(await box.part("panel").isHidden());
  assert.equal(await box.input.getAttribute("aria-expanded"), "false");
  assert.equal(await box.input.getAttribute("aria-activedescendant"), null);
  await box.page.keyboard.press("ArrowDown");
  assert.ok(await box.part("panel").isVisible());
  assert.equal(await pointedAt(box), 0);
  await box.page.keyboard.press("Escape");
  assert.equal(await box.input.inputValue(), "bowline");
  await box.page.keyboard.press("Escape");
  assert.equal(await box.input.inputValue(), "");
});

test("counts are announced", async (t) => {
  const box = await openBox(t, site, "no-facets.html");
  const announced = () => box.element.getByRole("status").textContent();
  for (const [query, text] of [["harbour", `${NOTES} results`], ["zzzzzz", "No results for “zzzzzz”"], ["bowlime ", /^1 result\. Showing results for “bowline/]]) {
    await box.search(query);
    await until(announced, text);
  }
});

test("Enter during IME composition does nothing else", async (t) => {
  const box = await openBox(t, site, "dialog.html");
  await box.search("");
  await box.element.evaluate((element) => element.shadowRoot.addEventListener("click", () => (window.clicked = true), true));
  const protocol = await box.page.context().newCDPSession(box.page);
  await protocol.send("Input.imeSetComposition", { text: "bowline", selectionStart: 7, selectionEnd: 7 });
  await until(box.titles, ["Knots"]);
  await box.settled();
  await box.page.keyboard.press("Enter");
  await protocol.send("Input.insertText", { text: "bowline" });
  await box.settled();
  // Safari's order: the composition ends, and then the key arrives with this code.
  await protocol.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", code: "Enter", windowsVirtualKeyCode: 229 });
  assert.equal(await box.page.evaluate(() => window.clicked), undefined);
  assert.ok(await box.isOpen());

  await box.page.keyboard.press("Enter");
  await box.page.waitForURL("**/knots/");
});
