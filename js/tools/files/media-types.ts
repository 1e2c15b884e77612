const byExtension = (kind: string, types: Record<string, string>): [string, string][] =>
  Object.entries(types).map(([extension, type]) => [`.${extension}`, `${kind}/${type}`]);

/** Of the files that a page loads, other than pages. */
export const mediaTypes: Record<string, string | undefined> = Object.fromEntries([
  ...byExtension("image", {
    png: "png",
    apng: "apng",
    jpg: "jpeg",
    jpeg: "jpeg",
    gif: "gif",
    webp: "webp",
    avif: "avif",
    bmp: "bmp",
    svg: "svg+xml",
    ico: "x-icon",
  }),
  ...byExtension("font", { woff2: "woff2", woff: "woff", ttf: "ttf", otf: "otf" }),
  ...byExtension("video", { mp4: "mp4", webm: "webm" }),
  ...byExtension("audio", { mp3: "mpeg", m4a: "mp4", ogg: "ogg", wav: "wav" }),
  ...byExtension("text", {
    css: "css",
    js: "javascript",
    mjs: "javascript",
    vtt: "vtt",
    csv: "csv",
    tsv: "tab-separated-values",
  }),
  ...byExtension("application", { json: "json", jsonl: "jsonl", ndjson: "jsonl", pdf: "pdf" }),
]);
