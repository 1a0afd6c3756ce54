// The input and the panel of results, which every mode has. Where they stand is a mode's business.
import { codeOf } from "../failure.js";
import { CROSS, fill, icon, MAGNIFIER, make } from "./dom.js";
import { Listbox } from "./listbox.js";
import { Refinements } from "./refine.js";
import { LONGEST_QUERY, Session } from "./session.js";

/** @import { Question } from "./session.js" */
/** @import { Settings } from "./settings.js" */

/** Long enough to skip the letters in a burst of typing, and too short to notice, in milliseconds. */
const TYPING_PAUSE = 40;

/** Safari ends a composition before it sends the key that ended it, with this code. @param {KeyboardEvent} event */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

export class Combobox {
  /** Whether the panel may show. Only an inline box ever folds it away. */
  expanded = true;
  /** A mode hears of each redraw, each submitted question, and each hit that opens in this tab. */
  onUpdate = () => {};
  onSubmit = () => {};
  onLeave = () => {};
  /** Enter was pressed ahead of the answer, and opens its first hit. */
  #opening = false;
  #strings;
  #list;
  #refinements;
  #status = make("div", { part: "status", "aria-hidden": "true" });
  // Apart from the panel, because a live region must be on the page before its text changes.
  #announcer = make("div", { class: "unseen", role: "status" });
  #failure = make("div", { part: "error" });
  #clear;

  /** @param {Settings} settings */
  constructor(settings) {
    const strings = (this.#strings = settings.strings);
    this.session = new Session(settings, () => this.update());
    this.input = make("input", {
      part: "input",
      role: "combobox",
      "aria-label": strings.get("search"),
      "aria-autocomplete": "list",
      "aria-controls": "results",
      "aria-expanded": "false",
      placeholder: strings.get("search"),
      maxlength: LONGEST_QUERY,
      inputmode: "search",
      enterkeyhint: "go",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      // Also during composition, which on Android is all typing.
      input: () => this.ask({ text: this.input.value }, { delay: TYPING_PAUSE }),
      keydown: (event) => this.#press(event, settings.mode),
      focus: () => this.session.answer || this.session.busy || this.session.error || this.ask({}),
    });
    this.#clear = make("button", { part: "clear", type: "button", hidden: true, click: () => this.clear() }, icon(CROSS));
    this.field = make("div", { part: "field" }, icon(MAGNIFIER), this.input, this.#clear, this.#announcer);

    this.#list = new Listbox(this.input, settings, () => this.session.more());
    this.#list.element.addEventListener("click", (event) => {
      const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (!elsewhere && /** @type {Element} */ (event.target).closest("[href]")) this.onLeave();
    });
    this.#refinements = new Refinements(this.session, settings, (change) => {
      this.onSubmit();
      this.ask(change);
    });
    const bar = make("div", { class: "bar" }, this.#status, ...this.#refinements.controls);
    // Focusable, so that a click on its blank parts does not count as leaving the box.
    this.panel = make("div", { part: "panel", tabindex: -1, hidden: true }, bar, this.#refinements.facets, this.#list.element, this.#failure);
  }

  /**
   * @param {Partial<Question>} change
   * @param {{ limit?: number, delay?: number }} [options]
   */
  ask(change, options) {
    const question = Object.assign(this.session.question, change);
    // maxlength trims a paste, but not a URL or a script's value.
    question.text = question.text.slice(0, LONGEST_QUERY).replace(/\p{Cs}/gu, "");
    if (this.input.value !== question.text) this.input.value = question.text;
    this.#opening = false;
    return this.session.search(options);
  }

  clear() {
    this.ask({ text: "" });
    this.input.focus();
  }

  update() {
    const { answer, asked, busy, error, question } = this.session;
    const strings = this.#strings;
    const hits = asked && answer?.hits.length;
    this.#clear.hidden = !question.text;
    this.#clear.ariaLabel = strings.get("clear");
    this.field.classList.toggle("busy", busy && asked);
    this.#list.show(hits ? answer : undefined);
    this.#refinements.update();

    let lines = [""];
    if (hits) lines = [strings.count(answer.total, answer.totalExact), answer.correctedQuery ? strings.get("corrected", answer.correctedQuery) : ""];
    else if (asked && !error) {
      // An empty answer stays up while the next is on its way, as a list of hits does.
      const answered = answer?.text.trim();
      lines = [answered ? strings.get("none", answered) : busy ? strings.get("loading") : strings.count(0, true)];
    }
    fill(this.#status, make("span", {}, lines[0]), lines[1] && make("span", { part: "correction" }, lines[1]));
    this.panel.classList.toggle("empty", asked && !hits && !error);
    // A query past a limit is no outage, and asking again would not help.
    const refused = codeOf(error) === "limit";
    const trouble = refused ? strings.count(0, true) : strings.get("error");
    const announcement = error ? trouble : lines.filter(Boolean).join(". ");
    // Repeating a count for a new query tells a listener that it has been answered.
    if (!busy) fill(this.#announcer, announcement);

    const retry = () => {
      this.input.focus();
      this.session.retry();
    };
    if (!error) fill(this.#failure);
    else if (!this.#failure.firstChild) {
      const cause = make("small", { lang: "en", dir: "ltr" }, error.message);
      fill(this.#failure, trouble, cause, !refused && make("button", { part: "retry", type: "button", click: retry }, strings.get("retry")));
    }

    this.panel.hidden = !this.expanded || !(asked || error || this.#refinements.facets.firstChild);
    const listed = Boolean(this.expanded && hits);
    this.input.setAttribute("aria-expanded", `${listed}`);
    this.#list.activate(listed ? this.#list.active : undefined);
    this.onUpdate();
    if (this.#opening && !busy) {
      this.#opening = false;
      this.#list.active?.click();
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @param {string} mode
   */
  #press(event, mode) {
    if (isComposing(event)) return;
    const { key, ctrlKey, metaKey, shiftKey } = event;
    if (key === "ArrowDown" || key === "ArrowUp") {
      this.expanded = true;
      if (this.panel.hidden) this.update();
      if (!event.altKey) this.#list.move(key === "ArrowUp" ? -1 : 1);
    } else if (key === "Enter") {
      this.onSubmit();
      if (this.session.error) this.session.retry();
      // The list on show may answer an earlier query.
      else if (this.session.busy) this.#opening = mode !== "page" && !this.#list.active?.part.contains("more");
      else this.#list.active?.dispatchEvent(new MouseEvent("click", { ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true }));
    } else return;
    event.preventDefault();
  }
}
