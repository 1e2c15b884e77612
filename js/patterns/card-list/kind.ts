// Tells JSON, JSON Lines and CSV apart, without looking at the content.

export type Kind = "json" | "lines" | "csv";

/** The kind that a file name, a media type or a query names. */
function kindIn(text: string): Kind | undefined {
  if (/(jsonl|ndjson|jsonlines)($|[;,&\s])/i.test(text)) return "lines";
  if (/(^|[./=:])(csv|tsv|tab-separated-values|comma-separated-values)($|[;,&\s])/i.test(text))
    return "csv";
  return /\.json$/i.test(text) ? "json" : undefined;
}

/** Goes by a file's name, then its media type, then a word in its query. */
export function kindOf(url: string, type = ""): Kind {
  const [address = "", query = ""] = url.replace(/#.*/s, "").split(/\?(.*)/s);
  // All that follows the comma of a data: URL is content.
  const name = address.replace(/^(data:[^,]*).*/s, "$1");
  const inQuery = kindIn(query);
  // A search for “csv” doesn't make CSV of what the server says is JSON.
  const isOverruled = inQuery === "csv" && /json/i.test(type);
  return kindIn(name) ?? kindIn(type) ?? (isOverruled ? undefined : inQuery) ?? "json";
}
