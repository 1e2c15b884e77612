import { attributeEdits } from "../../core/edits.ts";
import type { Engine } from "../engine.ts";
import { slack, stopOf } from "../geometry.ts";
import type { Reel } from "../types.ts";

/** Makes the generated buttons and the author's own work alike. It listens for clicks, because WebKit sends no command events. */
export function bindCommands(reel: Reel, engine: Engine, bar: HTMLElement): () => void {
  const { element, options, state, listen, on, run, detail, isAtEdge } = engine;
  const { set, undo } = attributeEdits();
  const commandOf = (button: Element): string | undefined => button.getAttribute("command")?.trim().toLowerCase();
  let known: HTMLButtonElement[] = [];
  let edges = "";

  const actions: Record<string, (button: HTMLButtonElement) => unknown> = {
    "--prev": () => reel.prev(),
    "--next": () => reel.next(),
    "--go": ({ value }) => reel.to(value as unknown as number),
    "--play": () => reel.play(),
    "--pause": () => reel.pause(),
  };

  /** A scripted move counts as done, so that a button is off as soon as its last step begins. */
  function isSpent(direction: number): boolean {
    const { track, slot } = state;
    if (options.loop) return !track.max;
    const [first, last] = [stopOf(track, slot), stopOf(track, slot, 1)];
    return first === last && options.snap !== "none" ? Math.abs(first - (direction > 0 ? track.max : 0)) < slack : isAtEdge(direction);
  }

  function findButtons(): HTMLButtonElement[] {
    const root = element.getRootNode() as ParentNode;
    const authors = element.id ? root.querySelectorAll<HTMLButtonElement>(`button[commandfor="${CSS.escape(element.id)}"]`) : [];
    return [...bar.querySelectorAll("button"), ...authors];
  }

  function mark(): void {
    const buttons = new Set(findButtons());
    const { index } = detail();
    for (const button of known) if (!buttons.has(button)) undo(button);
    known = [...buttons];
    for (const button of known) {
      const command = commandOf(button);
      const direction = command === "--next" ? 1 : command === "--prev" ? -1 : 0;
      if (direction || command === "--go") set(button, { "aria-disabled": options.frozen || (direction && isSpent(direction)) ? "true" : undefined });
      if (command === "--go" && button.parentNode !== bar) set(button, { "aria-current": Number(button.value) === index && "true" });
    }
  }

  listen(document, "click", (event) => {
    const button = event.composedPath().find((node) => node instanceof HTMLButtonElement);
    const action = button && findButtons().includes(button) && actions[commandOf(button)!];
    if (!action || event.defaultPrevented) return;
    // A browser that doesn't know commandfor would submit the button's form.
    if (!("command" in button)) event.preventDefault();
    if (button.getAttribute("aria-disabled") === "true") return;
    if (!/play|pause/.test(commandOf(button)!)) run("steer");
    action(button);
  });

  on("status", mark);
  on("move", () => {
    if (edges !== (edges = `${isSpent(-1)}${isSpent(1)}`)) mark();
  });

  // Buttons may come later, as thumbnails from a card list do.
  const additions = new MutationObserver(mark);
  if (element.id) additions.observe(document, { subtree: true, childList: true });

  return () => {
    additions.disconnect();
    undo();
  };
}
