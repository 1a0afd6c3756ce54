// What the visitor asked and what has been found for it. It knows nothing of the DOM.
import { loadApi } from "./load.js";

/** @import { Hit, Index, OpenOptions, Result } from "../api.js" */
/** @import { Settings } from "./settings.js" */

/**
 * @typedef {object} Question
 * @property {string} text
 * @property {[key: string, value: string][]} chosen facet values
 * @property {string} sort "key:asc", "key:desc", or "" for relevance
 * @property {boolean} allLanguages
 */

/** @typedef {Result & { text: string, hasMore: boolean }} Answer */

/** In UTF-16 code units: a long paragraph, and far under the engine's limit. */
export const LONGEST_QUERY = 1000;

/** After so many milliseconds without its translation, the box answers in English. */
const TRANSLATION_PATIENCE = 5000;

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Boxes with the same source share one worker. @type {Map<string, Promise<Index>>} */
const indexes = new Map();

/** @param {OpenOptions} source */
function openIndex(source) {
  const key = JSON.stringify([source, document.documentElement.lang]);
  let opening = indexes.get(key);
  if (!opening) {
    indexes.set(key, (opening = loadApi().then((api) => api.open(source))));
    opening.catch(() => indexes.delete(key));
  }
  return opening;
}

export class Session {
  /** @type {Question} */
  question = { text: "", chosen: [], sort: "", allLanguages: false };
  /** It stays while the next is on its way, so that typing does not flicker. @type {Answer | undefined} */
  answer;
  /** @type {Error | undefined} */
  error;
  /** @type {Index | undefined} */
  index;
  busy = false;
  #settings;
  #changed;
  #running = new AbortController();

  /**
   * @param {Settings} settings
   * @param {() => void} changed
   */
  constructor(settings, changed) {
    this.#settings = settings;
    this.#changed = changed;
  }

  /** Whether there is something to list hits for. */
  get asked() {
    const { text, chosen, sort } = this.question;
    return Boolean(text.trim() || chosen.length || sort);
  }

  /** Starts the downloads. A failure waits to be reported until there is a search. */
  warm() {
    this.#load().catch(() => {});
  }

  async #load() {
    const { source, strings } = this.#settings;
    // The words are awaited even after a failure, which is told in them.
    const translating = Promise.race([strings.translate(), pause(TRANSLATION_PATIENCE)]);
    return openIndex(source).finally(() => translating);
  }

  stop() {
    this.#running.abort();
  }

  /**
   * Answers the question, in place of any search that is running.
   *
   * @param {{ limit?: number, delay?: number, before?: Answer }} options `before` is the answer to extend
   */
  async search({ limit = this.#settings.pageSize, delay = 0, before } = {}) {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    this.busy = true;
    this.error = undefined;
    this.#changed();
    try {
      if (delay) await pause(delay);
      const index = (this.index = await this.#load());
      signal.throwIfAborted();
      const answer = await this.#ask(index, signal, this.asked ? limit : 0, before);
      signal.throwIfAborted();
      this.answer = answer;
    } catch (error) {
      if (signal.aborted) return;
      this.answer = before;
      this.error = /** @type {Error} */ (error);
    }
    this.busy = false;
    this.#changed();
  }

  more() {
    if (!this.busy) this.search({ limit: Math.max(this.#settings.pageSize, 10), before: this.answer });
  }

  retry() {
    if (this.answer) this.more();
    else this.search();
  }

  /**
   * @param {Index} index
   * @param {AbortSignal} signal
   * @param {number} limit
   * @param {Answer} [before]
   * @returns {Promise<Answer | undefined>}
   */
  async #ask(index, signal, limit, before) {
    const { text, chosen, sort, allLanguages } = this.question;
    const { facets: wanted = index.filters, filters: fixed } = this.#settings;
    const keys = before ? [] : wanted.filter((key) => index.filters.includes(key));
    if (!limit && !keys.length) return;

    const chosenKeys = [...new Set(chosen.map(([key]) => key))];
    /** Values of one key are alternatives, and every key must hold. @param {string} [ignored] */
    const options = (ignored) => {
      const all = chosenKeys
        .filter((key) => key !== ignored)
        .map((key) => ({ [key]: { any: chosen.filter((pair) => pair[0] === key).map((pair) => pair[1]) } }))
        .concat(fixed ?? []);
      return { signal, filters: all.length ? { all } : undefined, language: allLanguages ? "*" : undefined };
    };
    const order = /^(.+):(asc|desc)$/.exec(sort);
    /** @type {Hit[]} */
    const earlier = before?.hits ?? [];
    const [result, ...alternatives] = await Promise.all([
      index.search(text, {
        ...options(),
        limit,
        offset: earlier.length,
        facets: keys,
        sort: order && index.sorts.includes(order[1]) ? { [order[1]]: /** @type {"asc" | "desc"} */ (order[2]) } : undefined,
      }),
      // A key's counts ignore its own filter, or its other values would all vanish.
      ...keys.filter((key) => chosenKeys.includes(key)).map((key) => index.search(text, { ...options(key), limit: 0, facets: [key] })),
    ]);
    const hits = [...earlier, ...result.hits];
    const hasMore = limit > 0 && result.hits.length === limit && (hits.length < result.total || !result.totalExact);
    // The end of the list settles a total that was only a lower bound.
    const totals = limit && !hasMore ? { total: hits.length, totalExact: true } : {};
    const facets = before?.facets ?? Object.assign({}, result.facets, ...alternatives.map((other) => other.facets));
    return { ...result, ...totals, text, hits, hasMore, facets };
  }
}
