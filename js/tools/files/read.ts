import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import { checkSize } from "../html/decode.ts";

/** Reads a page or its data, unless it is past the limit. */
export function readLimited(path: string): Buffer {
  checkSize(statSync(path).size);
  return readFileSync(path);
}

/** Reads a file, a pipe, or standard input for “-”, and stops as soon as it is too large. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== "-") checkSize(statSync(path).size);
  const stream: AsyncIterable<Buffer> = path === "-" ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file in pieces, so that a film takes no more memory than a page. Each piece overwrites the last. */
export function* piecesOf(path: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const file = openSync(path, "r");
  try {
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer))
      yield buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}
