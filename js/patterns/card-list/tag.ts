import type { CardList, CardListElement } from "./types.ts";

export function defineTag(controllerOf: (element: HTMLElement) => CardList): void {
  if (customElements.get("card-list")) return;
  customElements.define(
    "card-list",
    class extends HTMLElement implements CardListElement {
      setItems(items: readonly unknown[]): void {
        controllerOf(this).setItems(items);
      }

      getItems(): unknown[] {
        return controllerOf(this).getItems();
      }
    },
  );
}
