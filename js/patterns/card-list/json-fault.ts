// Engines word their errors differently, and Safari's has no place in it.

const token =
  /\s*(?:("(?:[^"\\\n\r\t]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|([[\]{},:]))/y;

/** What may come next: s is a string, v any other plain value, and k a key. */
const value = "sv[{";

/** The offset at which this text stops being JSON. */
function offsetOfFault(text: string): number {
  const closers: string[] = [];
  let allowed = value;
  for (let offset = 0; ; offset = token.lastIndex) {
    token.lastIndex = offset;
    const [, string, plain, sign] = token.exec(text) ?? [];
    const kind = string ? (allowed.includes("k") ? "k" : "s") : plain ? "v" : sign;
    if (!kind || !allowed.includes(kind))
      return text.length - text.slice(offset).trimStart().length;
    if (kind === "[" || kind === "{") closers.push(kind === "[" ? "]" : "}");
    if (kind === "]" || kind === "}") closers.pop();
    const afterValue = closers[0] ? `,${closers.at(-1)}` : "";
    allowed =
      {
        "[": `${value}]`,
        "{": "k}",
        k: ":",
        ":": value,
        ",": closers.at(-1) === "}" ? "k" : value,
      }[kind] ?? afterValue;
  }
}

export function describeFault(text: string): string {
  const offset = offsetOfFault(text);
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `the JSON is ${offset === text.length ? "cut off" : "not valid"} at line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}
