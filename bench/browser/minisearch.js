// The indexer that MiniSearch leaves to its users.
//
//	node minisearch.js SITE BUNDLE
import fs from "node:fs";
import path from "node:path";
import { pagesIn, parsePage, titleOf } from "./manuals.js";

const [site, bundle] = process.argv.slice(2);
const library = new URL("node_modules/minisearch/dist/es/index.js", import.meta.url);
const index = new (await import(library.href)).default({ fields: ["title", "body"] });

for (const page of pagesIn(site)) {
  const html = fs.readFileSync(path.join(site, page), "utf8");
  const root = parsePage(html);
  index.add({ id: `/${page}`, title: titleOf(html), body: (root.querySelector("main, [role=main]") ?? root).structuredText });
}
fs.mkdirSync(bundle, { recursive: true });
fs.copyFileSync(library, path.join(bundle, "minisearch.js"));
fs.writeFileSync(path.join(bundle, "index.json"), JSON.stringify(index));
