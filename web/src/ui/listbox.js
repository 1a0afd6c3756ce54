// The combobox's list. Focus stays in the input, which points at the active option.
import { make } from "./dom.js";
import { renderHit } from "./hits.js";

/** @import { Answer } from "./session.js" */
/** @import { Settings } from "./settings.js" */

export class Listbox {
  /** @type {HTMLElement | undefined} */
  active;
  /** @type {HTMLElement[]} */
  #options = [];
  /** @type {Answer | undefined} */
  #shown;
  #input;
  #settings;
  #more;

  /**
   * @param {HTMLInputElement} input
   * @param {Settings} settings
   * @param {() => void} showMore
   */
  constructor(input, settings, showMore) {
    this.#input = input;
    this.#settings = settings;
    // An option, so that the arrow keys reach it.
    this.#more = make("div", { part: "option more", role: "option", "aria-selected": "false", tabindex: settings.mode === "page" && 0, click: showMore }, settings.strings.node("more"));
    /** @param {Event} event */
    const follow = (event) => this.activate(this.#options.find((option) => event.composedPath().includes(option)) ?? this.active);
    this.element = make("div", {
      part: "results",
      id: "results",
      role: "listbox",
      tabindex: -1,
      "aria-label": settings.strings.get("search"),
      // Not pointerover, which also fires when the list moves under a resting pointer.
      pointermove: follow,
      focusin: follow,
      // A click leaves the focus in the input.
      mousedown: (event) => event.preventDefault(),
      keydown: (event) => event.key === "Enter" && event.target === this.#more && showMore(),
    });
  }

  /** @param {Answer | undefined} answer */
  show(answer) {
    const { element } = this;
    const hits = answer?.hits ?? [];
    element.hidden = !hits.length;
    if (answer === this.#shown) return;
    const extended = hits.length > 0 && hits[0] === this.#shown?.hits[0];
    const kept = extended ? (this.#shown?.hits.length ?? 0) : 0;
    const firstNew = extended ? this.#options.length - 1 : 0;
    const hadFocus = this.#more.matches(":focus");
    this.#shown = answer;

    this.#more.remove();
    if (!extended) element.replaceChildren();
    element.append(...hits.slice(kept).map((hit) => renderHit(hit, answer?.correctedQuery ?? answer?.text ?? "", this.#settings)));
    if (answer?.hasMore) element.append(this.#more);
    if (!extended) element.scrollTop = 0;
    this.#options = [.../** @type {NodeListOf<HTMLElement>} */ (element.querySelectorAll(".option"))];
    this.#options.forEach((option, i) => (option.id = `option-${i}`));

    // On a full page Enter only submits the query, so nothing starts out chosen.
    this.activate(extended || this.#settings.mode !== "page" ? (this.#options[firstNew] ?? this.#options.at(-1)) : undefined);
    if (hadFocus) this.active?.focus();
    if (extended) this.active?.scrollIntoView({ block: "nearest" });
  }

  /** @param {HTMLElement | undefined} option */
  activate(option) {
    for (const each of [this.active, option]) {
      each?.setAttribute("aria-selected", `${each === option}`);
      each?.part.toggle("active", each === option);
    }
    this.active = option;
    if (option) this.#input.setAttribute("aria-activedescendant", option.id);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  /** @param {1 | -1} step */
  move(step) {
    const options = this.#options;
    const from = this.active ? options.indexOf(this.active) : Math.min(-step, 0);
    this.activate(options.at((from + step) % options.length));
    this.active?.scrollIntoView({ block: "nearest" });
  }
}
