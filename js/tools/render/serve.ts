// Serves a page and its folder on loopback, for as long as it is being looked at.

import { createReadStream, realpathSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { parsePage } from "../html/parse.ts";
import { decodeHtml } from "../html/decode.ts";
import { applyEdits, setAttribute, type Edit } from "../html/source.ts";
import { isInside, isPage } from "../files/paths.ts";
import { distPath } from "../files/dist.ts";
import { mediaTypes } from "../files/media-types.ts";

/** On each element: where its tag starts in the source. */
export const offsetMark = "data-pw-at";

const ownFolder = "/.plainweave/";

/** A page that has no doctype is shown as `inline` would finish it. */
function prepare(bytes: Uint8Array): string {
  const page = parsePage(decodeHtml(bytes));
  const marks = page.elements.flatMap((element): Edit[] =>
    element.start < 0 ? [] : [setAttribute(page, element, offsetMark, `${element.start}`)],
  );
  const hasOuterTags = page.elements.slice(0, 2).some(({ start }) => start >= 0);
  const isBare = page.doctypeEnd === undefined && !hasOuterTags;
  const head = `<!DOCTYPE html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Page</title>
    <link rel="stylesheet" href="${ownFolder}plainweave.css"><link rel="stylesheet" href="${ownFolder}fonts.css">
    <script src="${ownFolder}plainweave.js"></script>`;
  return (isBare ? head : "") + applyEdits(page.text, marks);
}

/** Undefined for a path that leads out of the folder, or to something hidden. */
function fileAt(root: string, path: string): string | undefined {
  try {
    const file = realpathSync(join(root, decodeURIComponent(path)));
    const found = statSync(file).isDirectory() ? realpathSync(join(file, "index.html")) : file;
    const names = relative(root, found).split(sep);
    const isHidden = names.some((name) => name.startsWith("."));
    return isInside(root, found) && !isHidden ? found : undefined;
  } catch {
    return undefined;
  }
}

function mediaTypeOf(file: string): string {
  if (isPage(file)) return "text/html";
  return mediaTypes[extname(file).toLowerCase()] ?? "application/octet-stream";
}

export async function serve(
  folder: string,
  file: string,
  bytes: Uint8Array,
  base = "/",
): Promise<{ url: string; close(this: void): void }> {
  const root = realpathSync(folder);
  const ours = realpathSync(distPath("."));
  const pagePath = base + relative(folder, file).split(sep).map(encodeURIComponent).join("/");
  const html = prepare(bytes);

  function fileFor(path: string): string | undefined {
    if (path.startsWith(ownFolder)) return fileAt(ours, path.slice(ownFolder.length));
    return path.startsWith(base) ? fileAt(root, path.slice(base.length)) : undefined;
  }

  const server = createServer(({ url = "/" }, response) => {
    const path = url.replace(/\?.*/, "");
    if (path === pagePath) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html);
      return;
    }
    const found = fileFor(path);
    if (!found) {
      // The browser asks for an icon by itself, so a missing one is no fault of the page.
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
      return;
    }
    response.writeHead(200, { "content-type": mediaTypeOf(found) });
    createReadStream(found)
      .on("error", () => response.destroy())
      .pipe(response);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${pagePath}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
