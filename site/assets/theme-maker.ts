import { find } from "./find.ts";

/** Shows the form's tokens on its preview, and writes them out as CSS. Each field's name is its token. */
export function bindThemeMaker(form: HTMLFormElement): void {
  const preview = find(HTMLElement, "#theme-preview", form);
  const code = find(HTMLElement, "code", form);
  const fields = [...form.querySelectorAll<HTMLInputElement>('[name^="--pw-"]')];

  function show(): void {
    const tokens = fields
      .filter(({ value }) => value)
      .map(({ name, value, type }) => `${name}: ${value}${type === "range" ? "rem" : ""};`);
    preview.style.cssText = tokens.join("");
    code.textContent = `:root {\n  ${tokens.join("\n  ")}\n}`;
  }

  form.addEventListener("input", show);
  show();
}
