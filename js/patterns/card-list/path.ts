export type Reader = (item: unknown) => unknown;

/** A name in any script, or an index. */
const step = /\.([\p{L}\p{M}\p{N}\p{Cf}_$@-]+)|\[(\d+)\]/gu;

const own = (key: string): Reader => (value) => (Object.hasOwn(value ?? 0, key) ? (value as Record<string, unknown>)[key] : undefined);

/** Turns “user.emails[0]” into a function that reads own properties only. Returns undefined for anything else. */
export function compilePath(written: string): Reader | undefined {
  const path = written.trim().replace(/^(?!\[)/, ".");
  if (path === "..") return (item) => item;
  if (path.replace(step, "")) return undefined;
  const keys = [...path.matchAll(step)].map(([, name, index]) => name ?? index!);
  return keys.map(own).reduce((outer, inner) => (item) => inner(outer(item)));
}
