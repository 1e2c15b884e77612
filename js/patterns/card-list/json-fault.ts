// Finds where JSON goes wrong. Engines word their errors differently, and Safari's has no place in it.

const token =
  /\s*(?:("(?:[^"\\\n\r\t]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|([[\]{},:]))/y;

/** A token is of the kind "string", "literal" or "key", or is its own punctuation mark. */
const values = ["string", "literal", "[", "{"];

/** The kinds of token that may follow this one. `closer` would end the innermost open array or object. */
function allowedAfter(kind: string, closer: string | undefined): string[] {
  if (kind === "[") return [...values, "]"];
  if (kind === "{") return ["key", "}"];
  if (kind === "key") return [":"];
  if (kind === ":") return values;
  if (kind === ",") return closer === "}" ? ["key"] : values;
  return closer ? [",", closer] : [];
}

function kindAt(text: string, offset: number, allowed: string[]): string | undefined {
  token.lastIndex = offset;
  const [, string, literal, mark] = token.exec(text) ?? [];
  if (string) return allowed.includes("key") ? "key" : "string";
  return literal ? "literal" : mark;
}

/** The offset at which this text stops being JSON. */
function offsetOfFault(text: string): number {
  const closers: string[] = [];
  let allowed = values;
  for (let offset = 0; ; offset = token.lastIndex) {
    const kind = kindAt(text, offset, allowed);
    if (!kind || !allowed.includes(kind))
      return text.length - text.slice(offset).trimStart().length;
    if (kind === "[" || kind === "{") closers.push(kind === "[" ? "]" : "}");
    if (kind === "]" || kind === "}") closers.pop();
    allowed = allowedAfter(kind, closers.at(-1));
  }
}

export function describeFault(text: string): string {
  const offset = offsetOfFault(text);
  const before = text.slice(0, offset);
  const line = before.split(/\r\n?|\n/).length;
  const column = offset - Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
  const fault = offset === text.length ? "cut off" : "not valid";
  return `the JSON is ${fault} at line ${line}, column ${column}`;
}
