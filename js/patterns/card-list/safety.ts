// What data may never reach.

/** Their text and attributes are code, or decide where code comes from. */
export const activeElements = "script,style,object,embed,base,link,meta,animate,set";

export const isRefusedAttribute = (name: string): boolean =>
  !/^(?!on|srcdoc$|style$)[a-z][\w-]*$/i.test(name);

/** For an attribute that holds a URL, gives a function that says whether a URL could run as code. */
export function isRefusedUrl(tag: string, name: string): ((url: string) => boolean) | undefined {
  if (!/^(href|src|(form)?action)$/i.test(name)) return undefined;
  // A picture or a sound can't run what it loads.
  const schemes = /^(img|image|audio|video|source)$/.test(tag)
    ? /^(java|vb)script:/i
    : /^((java|vb)script|data|blob):/i;
  // Browsers skip control characters and spaces when they read a scheme.
  return (url) => url.includes(":") && schemes.test(url.replace(/[^!-\uffff]/g, ""));
}
