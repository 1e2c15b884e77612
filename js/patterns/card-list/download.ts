import { decode } from "./decode.ts";
import { isJsonLines } from "./source.ts";

const mostBytes = 32 * 1024 * 1024;
const patience = 30_000;

export class HttpError extends Error {
  declare status: number;
}

/** Fetches a source as text, within the limits. */
export async function download(url: string, overtaken: AbortSignal): Promise<{ text: string; isLines: boolean }> {
  const limits = new AbortController();
  let timer = 0;
  let problem = location.protocol === "file:" ? "a page opened from disk can't fetch files; serve it, or use data-items" : "the server could not be reached, or refused this site";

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

  const explain = (): never => {
    throw new Error(problem);
  };

  overtaken.addEventListener("abort", () => limits.abort());
  try {
    wait();
    const { ok, status, headers, body } = await fetch(url, { signal: limits.signal, cache: "no-cache" }).catch(explain);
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
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    const type = headers.get("content-type") ?? "";
    const text = decode(new Uint8Array(await new Blob(chunks).arrayBuffer()), /charset="?([\w-]+)/i.exec(type)?.[1]);
    return { text, isLines: status === 204 || isJsonLines(`${url} ${type}`) };
  } finally {
    clearTimeout(timer);
    limits.abort();
  }
}
