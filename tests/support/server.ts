import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";
import { build } from "rolldown";
import { fromRoot, sitePath } from "./paths.ts";

const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".md": "text/markdown",
  ".svg": "image/svg+xml",
};
const folders = {
  "/dist/": "dist",
  "/images/": "site/demos/images",
  "/data/": "site/demos/data",
  [sitePath]: "_site",
};

export type Server = Awaited<ReturnType<typeof startServer>>;

/** Serves the built files on loopback, and whatever a test adds. */
export async function startServer() {
  const routes = new Map<string, RequestListener>();
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, "http://localhost").pathname).replaceAll("\\", "/");
    if (routes.has(path)) return routes.get(path)(request, response);
    try {
      const [prefix, folder] = Object.entries(folders).find(([start]) => path.startsWith(start));
      const location = join(
        fromRoot(folder),
        path.slice(prefix.length),
        path.endsWith("/") ? "index.html" : "",
      );
      const body = await readFile(location);
      // Browsers then keep these parsed and compiled from page to page.
      const kept = /\/dist\/plainweave\.(css|js)$/.test(path) && {
        "cache-control": "max-age=3600",
      };
      response
        .writeHead(200, {
          "content-type": types[extname(location)] ?? "application/octet-stream",
          ...kept,
        })
        .end(body);
    } catch {
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function route(path: string, listener: RequestListener) {
    routes.set(path, listener);
    return origin + path;
  }

  function file(path: string, body: string | Uint8Array, headers = {}) {
    const type = types[extname(path)] ?? "application/octet-stream";
    return route(path, (_, response) =>
      response
        .writeHead(200, { "content-type": type, "cache-control": "no-store", ...headers })
        .end(body),
    );
  }

  const probe = await build({
    input: fromRoot("tests/support/probe.ts"),
    output: { format: "iife" },
    write: false,
  });
  file("/probe.js", probe.output[0].code, { "cache-control": "max-age=3600" });

  function close() {
    server.closeAllConnections();
    server.close();
  }

  return { origin, route, file, close };
}
