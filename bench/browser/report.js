// Figures as a Markdown table and as a chart.

/** @import { Figures } from "./measure.js" */
/** @typedef {Record<string, Record<string, Figures>>} Results By manual, and then by engine. */

/** @type {Record<keyof Figures, string>} */
const LABELS = {
  buildSeconds: "Build time, s",
  buildMB: "Build memory, MB",
  bundleMB: "Bundle, MB",
  bundleFiles: "Bundle, files",
  firstKB: "First query, KB",
  firstMs: "First query, ms",
  nextKB: "Each next query, KB",
  nextMs: "Each next query, ms",
  sessionKB: "21 queries, KB",
  warmMs: "Warm query, median ms",
  slowWarmMs: "Warm query, 95th percentile ms",
  rankMs: "Ranking alone, median ms",
  memoryMB: "Browser memory, MB",
  titleRank: "Mean reciprocal rank, titles",
  indexRank: "Mean reciprocal rank, index entries",
};
/** @type {(keyof Figures)[]} */
const CHARTED = ["firstMs", "sessionKB", "warmMs", "memoryMB", "buildSeconds", "indexRank"];
const COLOURS = ["#1f5fbf", "#e08a1e", "#9aa0a6"];

/** @param {number} value */
const rounded = (value) => (value >= 100 || Number.isInteger(value) ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

/** @param {Record<string, Figures>} byEngine */
export function table(byEngine) {
  const columns = Object.values(byEngine);
  const rows = /** @type {(keyof Figures)[]} */ (Object.keys(LABELS)).map((key) => [LABELS[key], ...columns.map((figures) => rounded(figures[key]))]);
  return [["", ...Object.keys(byEngine)], ["---", ...columns.map(() => "---:")], ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/**
 * A panel for each figure, with a bar for each manual and engine.
 *
 * @param {Results} results
 */
export function chart(results) {
  const manuals = Object.entries(results);
  const engines = Object.keys(manuals[0][1]);
  const [columns, panelWidth, barLeft, barRoom, row, top] = [3, 290, 64, 160, 14, 56];
  const groupHeight = row * engines.length + 8;
  const panelHeight = groupHeight * manuals.length + 42;
  /** @type {(x: number, y: number, words: string, attributes?: string) => string} */
  const text = (x, y, words, attributes = "") => `<text x="${x}" y="${y}"${attributes}>${words}</text>`;
  /** @type {(x: number, y: number, width: number, engine: number) => string} */
  const bar = (x, y, width, engine) => `<rect x="${x}" y="${y - 10}" width="${width}" height="${row - 2}" fill="${COLOURS[engine]}"/>`;

  const shapes = engines.flatMap((name, e) => [bar(16 + 100 * e, 24, 12, e), text(32 + 100 * e, 24, name)]);
  shapes.push(text(columns * panelWidth, 24, "Shorter is better, except for rank", ' text-anchor="end"'));
  CHARTED.forEach((key, n) => {
    const [x, y] = [16 + (n % columns) * panelWidth, top + Math.floor(n / columns) * panelHeight];
    const largest = Math.max(...manuals.flatMap(([, byEngine]) => engines.map((name) => byEngine[name][key])));
    shapes.push(text(x, y, LABELS[key], ' font-weight="bold"'));
    manuals.forEach(([manual, byEngine], m) => {
      const first = y + 22 + m * groupHeight;
      shapes.push(text(x, first + (row * (engines.length - 1)) / 2, manual));
      engines.forEach((name, e) => {
        const length = Math.max(1, Math.round((barRoom * byEngine[name][key]) / largest));
        shapes.push(bar(x + barLeft, first + e * row, length, e), text(x + barLeft + length + 4, first + e * row, rounded(byEngine[name][key])));
      });
    });
  });
  const [width, height] = [16 + columns * panelWidth, top - 20 + Math.ceil(CHARTED.length / columns) * panelHeight];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#202124">
<title>${engines.join(", ")} on Debian's manuals</title>
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join("\n")}
</svg>
`;
}
