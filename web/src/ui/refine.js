// The controls that narrow and order a search: facets, sorting and languages.
import { fill, make } from "./dom.js";

/** @import { Question, Session } from "./session.js" */
/** @import { Settings } from "./settings.js" */

/** The values of a key that are shown at first, and those that each press adds. */
const FEW = 6;
const MANY = 50;

export class Refinements {
  facets = make("div", { part: "facets" });
  /** @type {Map<string, number>} */
  #lengths = new Map();
  #session;
  #settings;
  #ask;
  #sort;
  #languages;

  /**
   * @param {Session} session
   * @param {Settings} settings
   * @param {(change: Partial<Question>) => void} ask
   */
  constructor(session, settings, ask) {
    this.#session = session;
    this.#settings = settings;
    this.#ask = ask;
    const { strings } = settings;
    this.#sort = make("select", { part: "sort", change: (event) => ask({ sort: event.target.value }) });
    this.#languages = make("input", { type: "checkbox", change: (event) => ask({ allLanguages: event.target.checked }) });
    this.controls = [make("label", { part: "languages" }, this.#languages, strings.node("allLanguages")), this.#sort];
  }

  update() {
    const { index, question, asked, answer } = this.#session;
    const { strings, source, sorts = index?.sorts } = this.#settings;
    if (index && !this.#sort.length) {
      const orders = (sorts ?? []).filter((key) => index.sorts.includes(key)).flatMap((key) =>
        key === "date"
          ? [["date:desc", strings.get("newest")], ["date:asc", strings.get("oldest")]]
          : [[`${key}:asc`, `${strings.label(key)} ↑`], [`${key}:desc`, `${strings.label(key)} ↓`]],
      );
      this.#sort.ariaLabel = strings.get("sort");
      fill(this.#sort, ...[["", strings.get("relevance")], ...orders].map(([value, label]) => make("option", { value }, label)));
    }
    this.#sort.value = question.sort;
    this.#sort.hidden = this.#sort.length < 2 || !answer?.hits.length;
    this.#languages.checked = question.allLanguages;
    this.controls[0].hidden = !asked || !answer || !index || index.languages.length < 2 || source.language === "*";
    this.#drawFacets();
  }

  #drawFacets() {
    const { answer, question } = this.#session;
    const focused = this.facets.querySelector(":focus")?.getAttribute("name");
    const counted = new Map(Object.entries(answer?.facets ?? {}));
    const keys = new Set([...(this.#settings.facets ?? [...counted.keys()].sort()), ...question.chosen.map(([key]) => key)]);
    fill(this.facets, ...[...keys].map((key) => this.#drawFacet(key, new Map(Object.entries(counted.get(key) ?? {})))));
    if (focused) this.#focus(focused);
  }

  /** @param {string} name */
  #focus(name) {
    [...this.facets.querySelectorAll("input"), ...this.facets.querySelectorAll("button")].find((control) => control.name === name)?.focus();
  }

  /**
   * @param {string} key
   * @param {Map<string, number>} counts
   */
  #drawFacet(key, counts) {
    const { strings } = this.#settings;
    const { chosen } = this.#session.question;
    const ticked = chosen.filter((pair) => pair[0] === key).map((pair) => pair[1]);
    /** @param {string} value */
    const count = (value) => counts.get(value) ?? 0;
    // A ticked value stays even with no hits, or it could never be unticked.
    const values = [...new Set([...[...counts.keys()].filter(count), ...ticked])].sort((a, b) => count(b) - count(a));
    const length = this.#lengths.get(key) ?? FEW;
    const shown = values.filter((value, i) => i < length || ticked.includes(value));

    /** @param {string} value */
    const chip = (value) => {
      const checked = ticked.includes(value);
      const change = () => this.#ask({ chosen: checked ? chosen.filter((pair) => pair[0] !== key || pair[1] !== value) : [...chosen, [key, value]] });
      return make(
        "label",
        { part: checked ? "facet-value checked" : "facet-value" },
        make("input", { type: "checkbox", name: `${key}:${value}`, checked, change }),
        make("bdi", {}, value),
        " ",
        make("span", { part: "count" }, strings.number(count(value))),
      );
    };
    const click = () => {
      this.#lengths.set(key, length + MANY);
      this.#drawFacets();
      this.#focus(`${key}:${values[length]}`);
    };
    return (
      values.length > 0 &&
      make(
        "div",
        { part: "facet", role: "group", "aria-label": strings.label(key) },
        make("span", { part: "facet-name", "aria-hidden": "true" }, strings.label(key)),
        ...shown.map(chip),
        shown.length < values.length && make("button", { part: "facet-value", type: "button", name: key, click }, strings.get("more")),
      )
    );
  }
}
