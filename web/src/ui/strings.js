import { KEYS, TRANSLATIONS } from "./translations.js";

/** The box's words in one language, under the site's replacements. */
export class Strings {
  /**
   * @param {string} tag the page's language
   * @param {Record<string, string>} replaced
   */
  constructor(tag, replaced) {
    const primary = /^zh.(hant|tw|hk|mo)/i.test(tag) ? "zh-Hant" : tag.toLowerCase().split(/[-_]/)[0];
    const shipped = Object.hasOwn(TRANSLATIONS, primary) ? primary : "en";
    const words = TRANSLATIONS[shipped].split("|");
    /** A site that replaces the word for search is taken to have translated the box. */
    this.language = replaced.search ? tag : shipped;
    this.numbers = new Intl.NumberFormat(shipped);
    /** @type {Record<string, string>} */
    this.table = { ...Object.fromEntries(KEYS.map((key, i) => [key, words[i]])), ...replaced };
  }

  /**
   * @param {(typeof KEYS)[number]} key
   * @param {string} [value] stands in for {count} or {query}
   */
  get(key, value = "") {
    return `${this.table[key]}`.replace(/\{(count|query)\}/g, () => value);
  }

  /**
   * @param {number} total
   * @param {boolean} exact
   */
  count(total, exact) {
    return this.get(total === 1 && exact ? "result" : "results", this.numbers.format(total) + (exact ? "" : "+"));
  }

  /** @param {string} key of a filter or a sort */
  label(key) {
    return this.table[`key:${key}`] ?? key.replace(/^./, (first) => first.toUpperCase());
  }
}
