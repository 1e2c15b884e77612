import { find } from "./find.ts";
import { setAttributes, writeRootTag } from "./root-tag.ts";

/** The value of the accent's option that stands for the colour field. */
const ownColour = "colour";

/** What a slider's token comes to in a page, in the slider's unit: rem, or none. */
function measure({ name, dataset }: HTMLInputElement, page: HTMLElement): number {
  const style = getComputedStyle(page);
  const value = style.getPropertyValue(name);
  const divisor = dataset.unit && value.endsWith("px") ? parseFloat(style.fontSize) : 1;
  return parseFloat(value) / divisor;
}

/**
 * Writes the form's theme as markup and CSS, and gives its preview just those.
 * A field whose name is a token sets that token. A slider follows the look until it is moved.
 */
export function bindThemeMaker(form: HTMLFormElement): void {
  const look = find(HTMLSelectElement, "[name=data-look]", form);
  const accent = find(HTMLSelectElement, "[name=data-accent]", form);
  const colour = find(HTMLInputElement, "[name=--pw-accent]", form);
  const theme = find(HTMLSelectElement, "[name=data-theme]", form);
  const frame = find(HTMLIFrameElement, "iframe", form);
  const rootTag = find(HTMLElement, ".root-tag", form);
  const css = find(HTMLElement, ".language-css code", form);
  const fields = [...form.querySelectorAll<HTMLInputElement>('[name^="--pw-"]')];
  const following = new Set<HTMLInputElement>();
  const sheet = document.createElement("style");

  function writeCss(): string {
    const lines = fields
      .filter((field) => field.value && !field.disabled && !following.has(field))
      .map(({ name, value, dataset }) => `  ${name}: ${value}${dataset.unit ?? ""};\n`);
    return lines.length > 0 ? `:root {\n${lines.join("")}}` : "/* This theme needs no CSS. */";
  }

  function show(): void {
    colour.disabled = accent.value !== ownColour;
    const attributes = {
      lang: "en",
      "data-look": look.value,
      "data-accent": colour.disabled ? accent.value : "",
      "data-theme": theme.value,
    };
    rootTag.replaceChildren(writeRootTag(attributes));
    css.textContent = writeCss();

    const preview = frame.contentDocument;
    // A frame has no body until its own page's stylesheet is on its way.
    if (!preview?.body || preview.URL === "about:blank") return;
    setAttributes(preview.documentElement, attributes);
    sheet.textContent = css.textContent;
    preview.head.append(sheet);
    for (const slider of following) slider.value = String(measure(slider, preview.documentElement));
  }

  function followLook(): void {
    for (const field of fields) if (field.type === "range") following.add(field);
    show();
  }

  form.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement) following.delete(target);
    show();
  });
  // The fields have their first values back only after this event.
  form.addEventListener("reset", () => setTimeout(followLook));
  frame.addEventListener("load", show);
  followLook();
}
