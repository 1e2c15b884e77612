import type { Source } from "./read.ts";
import { kindOf } from "./kind.ts";

const mostBytes = 32 * 1024 * 1024;
/** In milliseconds. */
const patience = 30_000;

export class HttpError extends Error {
  declare status: number;
}

/** Fetches a source, within the limits. */
export async function download(
  url: string,
  cache: RequestCache,
  overtaken: AbortSignal,
): Promise<Source & { headers: Headers }> {
  const limits = new AbortController();
  let timer = 0;
  let problem =
    location.protocol === "file:"
      ? "a page opened from disk can't fetch files; serve it, or use data-items"
      : "the server could not be reached, or refused this site";

  /** Starts the time limit anew, so that only silence ends a download. */
  function wait(): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      problem = "there was no answer for 30 seconds";
      limits.abort();
    }, patience);
  }

  function checkSize(size: number): void {
    if (size > mostBytes) throw new Error("the response is over 32 MB");
  }

  /** A browser's own error says only that the fetch failed. */
  const explain = (): never => {
    throw new Error(problem);
  };

  overtaken.addEventListener("abort", () => limits.abort());
  try {
    wait();
    const { ok, status, headers, body } = await fetch(url, {
      signal: limits.signal,
      cache,
    }).catch(explain);
    if (!ok) throw Object.assign(new HttpError(`HTTP ${status}`), { status });
    checkSize(Number(headers.get("content-length")));
    problem = "the response was cut off";

    const reader = body?.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    for (;;) {
      wait();
      const chunk = (await reader?.read().catch(explain))?.value;
      if (!chunk) break;
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    const type = headers.get("content-type") ?? "";
    const content = new Uint8Array(await new Blob(chunks).arrayBuffer());
    return {
      content,
      headers,
      // “No content” is read as a log with no lines, which is an empty list.
      kind: status === 204 ? "lines" : kindOf(url, type),
      charset: /charset="?([\w-]+)/i.exec(type)?.[1],
    };
  } finally {
    clearTimeout(timer);
    limits.abort();
  }
}

/** The data in the `<script>` that an address such as `#prices` names. */
export function readBlock(list: Element, address: string): Source {
  const block = (list.getRootNode() as Document).getElementById?.(address.slice(1));
  if (block?.localName !== "script")
    throw new Error(`there is no <script id="${address.slice(1)}">`);
  return { content: block.textContent, kind: kindOf("", block.getAttribute("type") ?? "") };
}
