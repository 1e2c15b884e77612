import type { SlideAccept, SlideAcceptElement } from "./types.ts";

export function defineTag(controllerOf: (element: HTMLElement) => SlideAccept): void {
  if (customElements.get("slide-accept")) return;
  customElements.define(
    "slide-accept",
    class extends HTMLElement implements SlideAcceptElement {
      get activated(): boolean {
        return this.hasAttribute("data-activated");
      }

      reset(): void {
        controllerOf(this).reset();
      }
    },
  );
}
