// A static host on loopback that a test can make misbehave.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * @typedef {object} Behaviour
 * @property {string} root The site's folder.
 * @property {string} prefix The path that the site lies under, such as "/docs/".
 * @property {Record<string, string>} headers Sent with every response.
 * @property {(name: string, response: http.ServerResponse, data: Buffer | undefined, request: http.IncomingMessage) => unknown} [intercept]
 *   Returns or resolves to something true when it has dealt with the request. `name` is the path inside the site.
 */

/**
 * The options become properties of the returned host, and may be changed while it runs.
 * Its `requests` are the names asked for, in order.
 *
 * @param {string} root
 * @param {Partial<Behaviour>} options
 */
export async function serve(root, options = {}) {
  const host = { root, prefix: "/", headers: {}, requests: /** @type {string[]} */ ([]), ...options };
  const server = http.createServer(async (request, response) => {
    const pathname = decodeURIComponent(new URL(request.url ?? "", "http://host").pathname);
    if (!pathname.startsWith(host.prefix)) return response.writeHead(404).end();
    const name = pathname.slice(host.prefix.length).replace(/(^|\/)$/, "$1index.html");
    const file = path.join(host.root, path.normalize(`/${name}`));
    const data = fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
    host.requests.push(name);
    response.setHeader("Content-Type", TYPES[path.extname(name)] ?? "application/octet-stream");
    for (const [header, value] of Object.entries(host.headers)) response.setHeader(header, value);
    if (await host.intercept?.(name, response, data, request)) return;
    response.writeHead(data ? 200 : 404).end(data);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  // A test that forgets to close its host must still end.
  server.unref();
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return Object.assign(host, { url: `http://127.0.0.1:${port}${encodeURI(host.prefix)}`, close: () => server.close().closeAllConnections() });
}

export const isChunk = (/** @type {string} */ name) => /(^|\/)index\/[^/]+\.bin/.test(name);
export const isEngine = (/** @type {string} */ name) => /(^|\/)engine-/.test(name);
