import { axisLooks, coverLooks, isAmong, looks } from "../../js/patterns/reel/looks.ts";
import { find } from "./find.ts";

/** The text node that spells the effect in the demo's highlighted markup. */
function findWritten(demo: Element): Node {
  const nodes = [...demo.querySelectorAll(".attr-value")].flatMap((value) => [...value.childNodes]);
  const written = nodes.find((node) => node.nodeValue === "cube");
  if (!written) throw new Error('The demo of effects must start with "cube".');
  return written;
}

/** Sets the effect of the demo that follows the form, and of the markup under it. */
export function bindEffectPicker(form: HTMLFormElement): void {
  const look = find(HTMLSelectElement, "[name=look]", form);
  const cover = find(HTMLSelectElement, "[name=cover]", form);
  const axis = find(HTMLSelectElement, "[name=axis]", form);
  const demo = find(HTMLElement, `#${form.id} + .demo`);
  const frame = find(HTMLIFrameElement, "iframe", demo);
  const written = findWritten(demo);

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
