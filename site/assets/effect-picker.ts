import { axisLooks, coverLooks, isAmong, looks } from "../../js/patterns/reel/looks.ts";

/** Sets the effect of the demo that follows the form, and of the markup under it. */
export function bindEffectPicker(form: HTMLFormElement): void {
  const [look, cover, axis] = form.querySelectorAll("select") as unknown as [
    HTMLSelectElement,
    HTMLSelectElement,
    HTMLSelectElement,
  ];
  const demo = form.nextElementSibling!;
  const frame = demo.querySelector("iframe")!;
  const written = [...demo.querySelectorAll(".attr-value")]
    .flatMap((value) => [...value.childNodes])
    .find((node) => node.nodeValue === "cube")!;

  function show(): void {
    cover.disabled = !isAmong(coverLooks, look.value);
    axis.disabled = !isAmong(axisLooks, look.value);
    written.nodeValue = [look, cover, axis]
      .flatMap(({ value, disabled }) => (disabled || !value ? [] : value))
      .join(" ");
    frame.contentDocument
      ?.querySelector("[data-effect]")
      ?.setAttribute("data-effect", written.nodeValue);
  }

  const names = looks.split(" ").filter((name) => name !== "custom");
  look.append(...names.toSorted().map((name) => new Option(name, name, false, name === "cube")));
  form.addEventListener("change", show);
  frame.addEventListener("load", show);
  show();
}
