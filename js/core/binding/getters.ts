/** Members and read-only values in one object. Written as a literal, V8 would keep one set of getters for good, and so its element. */
export function withGetters<Members extends object, Values>(
  members: Members,
  getters: { [Name in keyof Values]: () => Values[Name] },
): Members & Readonly<Values> {
  const api = Object.assign(Object.create(null) as object, members);
  for (const name in getters)
    Object.defineProperty(api, name, { get: getters[name], enumerable: true, configurable: true });
  return api as Members & Values;
}
