// A page's script that uses every name in api.d.ts, and that tsc checks against it.
// Published pages look like this one, so no later version may need it changed.

/** @import { Bundle, Condition, ErrorCode, Filters, Hit, Index, OpenOptions, QueryTree, Range, Result, SearchError, SearchOptions, Section, SuggestOptions } from "../../web/src/api.js" */

/** @param {typeof import("../../web/src/api.js")} api */
export async function useEverything({ open }) {
  /** @type {Bundle} */
  const bundle = { bundle: new URL("sievelet/", location.href), baseUrl: "/zoo/", weight: 2 };
  /** @type {OpenOptions} */
  const options = { bundles: [bundle], language: "en-GB", cacheBytes: 1 << 20 };
  /** @type {Index} */
  const index = await open(options);
  const { signal } = new AbortController();

  /** @type {(query: string | QueryTree, options?: SearchOptions) => Promise<string>} */
  const ranked = async (query, options) => (await index.search(query, options)).hits.map((hit) => hit.title).join(" ");
  /** @type {typeof ranked} */
  const matched = async (query, options) => (await ranked(query, options)).split(" ").sort().join(" ");
  /** @param {Filters} filters */
  const filtered = (filters) => matched("", { filters });
  /** @type {(op: QueryTree["op"], children: (QueryTree | string)[], distance?: number) => Promise<string>} */
  const tree = (op, children, distance) => matched({ op, children, distance });

  /** @type {Result} */
  const result = await index.search("clams", { limit: 1, offset: 0, excerpts: true, sections: 1, facets: ["home"], signal });
  /** @type {Hit} */
  const hit = result.hits[0];
  /** @type {Section} */
  const section = hit.sections[0];
  const { postings, accumulators, bytes } = result.stats;
  /** @type {Range} */
  const range = { gt: 10, lte: 1000 };
  /** @type {Condition} */
  const either = { any: ["river", "forest"] };
  /** @type {SuggestOptions} */
  const suggesting = { limit: 1, language: "en", signal };

  const seen = {
    index: [index.pages, index.languages, index.filters, index.sorts],
    result: [result.total, result.totalExact, result.facets, result.correctedQuery, postings > 0, accumulators > 0, bytes > 0],
    hit: [hit.url, hit.title, hit.score > 0, hit.excerpt.includes("<mark>clams</mark> &amp; &lt;b&gt;"), hit.meta.latin],
    section: [section.url, section.title, section.excerpt.includes("<mark>clams</mark>")],
    bare: (await index.search("clams", { excerpts: false, facets: false })).hits.map((hit) => hit.excerpt),
    suggested: await index.suggest("walr", suggesting),
    corrected: [(await index.search("walrsu")).correctedQuery, await ranked("walrsu", { correct: false })],
    completed: [await ranked("walr"), await ranked("walr", { complete: false, correct: false })],
    languages: [await ranked("fisch", { language: "de" }), await matched("otter", { language: "*" })],
    sorted: [await ranked("animal", { sort: { kilos: "asc" } }), await ranked("animal", { sort: { kilos: "desc" }, offset: 1, limit: 1 })],
    filtered: await Promise.all([
      filtered({ home: "sea" }),
      filtered({ home: ["sea", "river"] }),
      filtered({ home: either }),
      filtered({ home: { all: ["sea"], none: ["river"] } }),
      filtered({ not: { home: "sea" } }),
      filtered({ any: [{ home: "forest" }, { kilos: range }] }),
      filtered({ kilos: { gte: 9, lt: 10 } }),
    ]),
    trees: await Promise.all([
      tree("and", ["swims", "fish"]),
      tree("or", ["clams", "mice"]),
      tree("sum", [{ op: "word", text: "animal", required: true }, { op: "not", children: ["swims"] }]),
      tree("max", ["clams", "mice"]),
      tree("synonym", ["clams", "fish"]),
      tree("ordered", ["eats", "fish"], 1),
      tree("window", ["mice", "eats"], 3),
      tree("passage", ["mice"], 50),
      tree("and", [{ op: "word", text: "ott", prefix: true, field: "title" }, { op: "filter", field: "home", text: "sea" }]),
      ranked({ op: "wsum", children: ["clams", { op: "word", text: "mice", weight: 50 }] }, { limit: 1 }),
    ]),
    tuned: await Promise.all(
      /** @type {SearchOptions[]} */ ([
        { ranking: "bm25", exhaustive: true },
        { ranking: "cosine" },
        { ranking: "belief" },
        { bestPassage: true },
        { insertThreshold: 0.1, addThreshold: 0.01, accumulatorLimit: 100, topPages: 10, eliminateTerms: 0.1 },
      ]).map((tuning) => ranked("animal mice", { ...tuning, limit: 1 })),
    ),
  };

  index.close();
  /** @type {ErrorCode} */
  const afterClose = await index.search("clams").then(() => "internal", (/** @type {SearchError} */ error) => error.code);
  return { ...seen, afterClose };
}
