// A plain static host for dist/, under a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves `root` on a free port of localhost. The result's `files` and `root` can be changed while it runs.
 * - `types`: content types by extension, over the usual ones.
 * - `files`: by path, contents to serve in place of the folder's; a number is a status, and `null` drops the connection.
 * - `headers`: sent with every file.
 * - `gzip`: compress, as most hosts do.
 * `requests` lists the path, status and size of all that was sent.
 */
export async function serve({
  root = DIST,
  base = "/some/sub/path/",
  types = {},
  files = {},
  headers = {},
  gzip = false,
} = {}) {
  const site = { root, files, requests: [] };
  const packed = new Map();
  const pack = (path, body) => {
    if (!packed.get(path)?.body.equals(body)) packed.set(path, { body, gzipped: gzipSync(body, { level: 9 }) });
    return packed.get(path).gzipped;
  };
  const contentsOf = (path) =>
    path in site.files ? site.files[path] : readFile(join(site.root, path)).catch(() => 404);

  const server = createServer(async (request, response) => {
    // As on some hosts, the folder is served without its slash too, and with no redirect.
    const asked = new URL(request.url, "http://localhost").pathname;
    const pathname = `${asked}/` === base ? base : asked;
    const path = pathname.startsWith(base) ? pathname.slice(base.length) || "index.html" : pathname;
    const contents = pathname.startsWith(base) ? await contentsOf(path) : 404;
    if (contents === null) return request.socket.destroy();
    if (typeof contents === "number") {
      site.requests.push({ path, status: contents, bytes: 0 });
      return response.writeHead(contents).end();
    }
    const body = gzip ? pack(path, Buffer.from(contents)) : Buffer.from(contents);
    site.requests.push({ path, status: 200, bytes: body.length });
    response.writeHead(200, {
      "content-type": { ...TYPES, ...types }[extname(path)] ?? "application/octet-stream",
      "content-length": body.length,
      "cache-control": "no-cache",
      ...headers,
      ...(gzip && { "content-encoding": "gzip" }),
    });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

  return Object.assign(site, {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () =>
      new Promise((closed) => {
        server.close(closed);
        server.closeAllConnections();
      }),
  });
}
