// Gzips the engine again with Zopfli, which is slow but makes every visitor's download smaller.
//
//	node tools/engine/recompress.js IN.gz OUT.gz
import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";

const [source, target] = process.argv.slice(2);
const engine = gunzipSync(fs.readFileSync(source));
const packed = await gzipAsync(engine, { numiterations: 15, blocksplittingmax: 0 });
if (!gunzipSync(packed).equals(engine)) throw new Error(`Zopfli changed the contents of ${source}`);
fs.writeFileSync(target, packed);
console.log(`${target}: ${packed.length} bytes`);
