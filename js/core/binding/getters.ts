/**
 * Joins members and read-only values in one object. An object literal with getters
 * would be simpler, but V8 keeps one set of a literal's getters for good, so their
 * element could never be freed.
 */
export function withGetters<Members extends object, Values>(
  members: Members,
  getters: { [Name in keyof Values]: () => Values[Name] },
): Members & Readonly<Values> {
  const api = Object.assign(Object.create(null) as object, members);
  for (const name in getters)
    Object.defineProperty(api, name, { get: getters[name], enumerable: true, configurable: true });
  return api as Members & Values;
}
