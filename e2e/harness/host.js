// A static host on loopback that a test can make misbehave.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves `root`. The options are properties of the returned host, and may be changed while it runs:
 *   prefix     the path that the site lies under, such as "/docs/"
 *   headers    sent with every response
 *   intercept  async (name, response, data, request): returns true when it has dealt with the request.
 *              `name` is the path inside the site, and `data` the file's bytes or undefined.
 * The host also has `url`, `requests` (the names asked for, in order) and `close()`.
 */
export async function serve(root, options = {}) {
  const host = { root, prefix: "/", headers: {}, intercept: undefined, requests: [], ...options };
  const server = http.createServer(async (request, response) => {
    const pathname = decodeURIComponent(new URL(request.url, "http://host").pathname);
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
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  // A test that forgets to close its host must still end.
  server.unref();
  host.url = `http://127.0.0.1:${server.address().port}${encodeURI(host.prefix)}`;
  host.close = () => server.close().closeAllConnections();
  return host;
}

export const isChunk = (name) => /(^|\/)index\/[^/]+\.bin/.test(name);
export const isEngine = (name) => /(^|\/)engine-/.test(name);
