import { find } from "./find.ts";
import { readRootTag, setAttributes, writeRootTag } from "./root-tag.ts";

/** Sets a demo's look and accent, both in its frame and in its markup. */
export function bindLookPicker(demo: HTMLElement): void {
  const look = find(HTMLSelectElement, "[name=data-look]", demo);
  const accent = find(HTMLSelectElement, "[name=data-accent]", demo);
  const frame = find(HTMLIFrameElement, "iframe", demo);
  const written = find(HTMLElement, ".root-tag", demo);
  const ownTag = [...written.childNodes];
  const own = readRootTag(written.textContent || '<html lang="en">');
  const isLook = (word: string): boolean => [...look.options].some(({ value }) => value === word);
  const modifiers = own["data-look"]?.split(" ").filter((word) => !isLook(word)) ?? [];

  function show(): void {
    const picked = {
      "data-look": [look.value, ...modifiers].join(" ").trim(),
      "data-accent": accent.value,
    };
    const isOwn = Object.entries(picked).every(([name, value]) => value === (own[name] ?? ""));
    written.replaceChildren(...(isOwn ? ownTag : [writeRootTag({ ...own, ...picked }), "\n"]));
    const page = frame.contentDocument?.documentElement;
    if (page) setAttributes(page, picked);
  }

  demo.addEventListener("change", show);
  frame.addEventListener("load", show);
  show();
}
