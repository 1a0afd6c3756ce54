import { loadExtras } from "./load.js";

const ENGLISH = {
  search: "Search", clear: "Clear", close: "Close", loading: "Searching…", result: "{count} result",
  results: "{count} results", none: "No results for “{query}”", corrected: "Showing results for “{query}”",
  error: "Search is unavailable.", retry: "Try again", more: "Show more", sort: "Sort by", relevance: "Relevance",
  newest: "Newest", oldest: "Oldest", allLanguages: "All languages", navigate: "Navigate", open: "Open",
};

/** @typedef {typeof ENGLISH} Words */

/**
 * The one word that shows before the box is used, in each language of translations.js.
 *
 * @type {Record<string, string>}
 */
const SEARCH = {
  ar: "بحث", de: "Suchen", es: "Buscar", fr: "Rechercher", it: "Cerca", ja: "検索", ko: "검색",
  nl: "Zoeken", pl: "Szukaj", pt: "Pesquisar", ru: "Поиск", zh: "搜索", "zh-Hant": "搜尋",
};

/** The box's words in one language, under the site's replacements. */
export class Strings {
  /** @type {Record<string, string>} */
  #table;
  /** @type {[Text, keyof Words][]} */
  #nodes = [];
  #shipped;
  #replaced;

  /**
   * @param {string} tag the page's language
   * @param {Record<string, string>} replaced
   */
  constructor(tag, replaced) {
    const primary = /^zh.(hant|tw|hk|mo)/i.test(tag) ? "zh-Hant" : tag.toLowerCase().split(/[-_]/)[0];
    this.#shipped = Object.hasOwn(SEARCH, primary) ? primary : "en";
    this.#replaced = replaced;
    this.#table = { ...ENGLISH, search: SEARCH[this.#shipped] ?? ENGLISH.search, ...replaced };
    /** A site that replaces the word for search is taken to have translated the box. */
    this.language = replaced.search ? tag : this.#shipped;
  }

  /** Fetches the rest of the language. Without it the box still works, in English. */
  async translate() {
    if (this.#shipped === "en") return;
    Object.assign(this.#table, (await loadExtras())?.TRANSLATIONS[this.#shipped], this.#replaced);
    for (const [node, key] of this.#nodes) node.data = this.get(key);
  }

  /**
   * @param {keyof Words} key
   * @param {string} [value] stands in for {count} or {query}
   */
  get(key, value = "") {
    return `${this.#table[key]}`.replace(/\{(count|query)\}/g, () => value);
  }

  /**
   * Text for what is drawn only once. It changes when the translation arrives.
   *
   * @param {keyof Words} key
   */
  node(key) {
    const node = new Text(this.get(key));
    this.#nodes.push([node, key]);
    return node;
  }

  /** @param {number} number */
  number(number) {
    return number.toLocaleString(this.#shipped);
  }

  /**
   * @param {number} total
   * @param {boolean} exact
   */
  count(total, exact) {
    return this.get(total === 1 && exact ? "result" : "results", this.number(total) + (exact ? "" : "+"));
  }

  /** @param {string} key of a filter or a sort */
  label(key) {
    return this.#table[`key:${key}`] ?? key.replace(/^./, (first) => first.toUpperCase());
  }
}
