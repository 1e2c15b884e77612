// Keeps the current item in the address. This file follows an address such as #3, and reveal.ts
// follows one with an id.

import { targetOf } from "../../../core/dom/address.ts";
import type { BuiltInTrait } from "./trait.ts";

export const hash: BuiltInTrait = (reel, { options, state, listen, on, detail }) => {
  /**
   * The item that the address last agreed with. Until the reader moves the reel, the
   * address is left alone.
   */
  let written: HTMLElement | undefined;
  let awaitsItems = true;

  function read(): void {
    const number =
      /^#\d+$/.test(location.hash) && !targetOf(location.hash) ? Number(location.hash.slice(1)) : 0;
    if (options.hash && number)
      void reel.to(Math.min(number, state.items.length) - 1, { duration: 0 });
  }

  function write(): void {
    const { item, index } = detail();
    if (!options.hash || !item || item === written) return;
    written = item;
    if (item.contains(targetOf(location.hash))) return;
    // Setting location.hash would add to the history and scroll the page.
    history.replaceState(
      history.state,
      "",
      `${location.href.split("#")[0]}#${encodeURIComponent(item.id || index + 1)}`,
    );
  }

  on("apply", () => {
    if (!awaitsItems || !state.items[0]) return;
    awaitsItems = false;
    written = detail().item;
    queueMicrotask(read);
  });
  on("settle", write);
  listen(window, "hashchange", () => {
    if (options.hash && !location.hash) void reel.to(options.start, { duration: 0 });
    else read();
  });
};
