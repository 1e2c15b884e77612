import { afterListeners } from "../../../core/dom/dispatch.ts";
import { attributeEdits } from "../../../core/dom/edits.ts";
import type { Engine } from "../engine.ts";
import { slack, stopOf } from "../geometry.ts";
import type { Reel } from "../types.ts";

const createCommand = (fields: CommandEventInit): Event =>
  typeof CommandEvent === "undefined"
    ? Object.assign(new Event("command", { cancelable: true }), fields)
    : new CommandEvent("command", { ...fields, cancelable: true });

const directions = new Map<string | undefined, number>([
  ["--prev", -1],
  ["--next", 1],
]);

/**
 * Makes the generated buttons and the author's own work alike. Each press becomes a `command`
 * event, which the page can cancel.
 */
export function bindCommands(reel: Reel, engine: Engine, bar: HTMLElement): void {
  const { element, options, state, listen, on, run, detail, isAtEdge } = engine;
  const { set, undo } = attributeEdits();
  const commandOf = (button: Element): string | undefined =>
    button.getAttribute("command")?.trim().toLowerCase();
  let known: HTMLButtonElement[] = [];
  /** Which ends the reel was at when the buttons were last marked during a move. */
  let edges = "";
  /** Counts the commands that have come, to tell whether a click has already caused one. */
  let heard = 0;

  const actions: Record<string, (value?: string) => unknown> = {
    "--prev": () => reel.prev(),
    "--next": () => reel.next(),
    "--go": (value) => reel.to(value as unknown as number),
    "--play": () => reel.play(),
    "--pause": () => reel.pause(),
  };

  /**
   * Whether the reel can go no further this way. It goes by where a move will end, so a button is
   * disabled as its last step begins.
   */
  function isSpent(direction: number): boolean {
    const { track, slot } = state;
    if (options.loop) return !track.max;
    const first = stopOf(track, slot);
    const last = stopOf(track, slot, 1);
    if (first !== last || options.snap === "none") return isAtEdge(direction);
    const edge = direction > 0 ? track.max : 0;
    return Math.abs(first - edge) < slack;
  }

  function findButtons(): HTMLButtonElement[] {
    const root = element.getRootNode() as ParentNode;
    const authors = element.id
      ? root.querySelectorAll<HTMLButtonElement>(`button[commandfor="${CSS.escape(element.id)}"]`)
      : [];
    return [...bar.querySelectorAll("button"), ...authors];
  }

  function mark(): void {
    const buttons = new Set(findButtons());
    const { index } = detail();
    for (const button of known) if (!buttons.has(button)) undo(button);
    known = [...buttons];
    for (const button of known) {
      const command = commandOf(button);
      const direction = directions.get(command);
      if (direction || command === "--go")
        set(button, {
          "aria-disabled": options.frozen || (direction && isSpent(direction)) ? "true" : undefined,
        });
      if (command === "--go" && button.parentNode !== bar)
        set(button, { "aria-current": Number(button.value) === index && "true" });
    }
  }

  // Clicks are heard in the capture phase, before any ancestor of the button can stop them.
  listen(
    window,
    "click",
    (click) => {
      const source = click.composedPath().find((node) => node instanceof HTMLButtonElement);
      const command = source && findButtons().includes(source) && commandOf(source);
      if (!command || !actions[command]) return;
      const before = heard;
      afterListeners(click, () => {
        // If a listener stopped the click from bubbling, the browser has already sent
        // its own command.
        if (heard !== before) return;
        // Left alone, the click would send a second command or, in a browser without commands,
        // submit the button's form.
        if (!source.form || !source.matches("[type=submit],[type=reset]")) click.preventDefault();
        if (source.getAttribute("aria-disabled") !== "true")
          element.dispatchEvent(createCommand({ command, source }));
      });
    },
    { capture: true },
  );

  listen(
    element,
    "command",
    (event) => {
      const { command, source, target } = event as CommandEvent;
      const action = target === element && actions[command];
      if (!action) return;
      heard++;
      afterListeners(event, () => {
        if (!/play|pause/.test(command)) run("steer");
        action((source as HTMLButtonElement | null)?.value);
      });
    },
    { capture: true },
  );

  on("status", mark);
  // Marking on "status" is enough where each item has one place to rest. Otherwise, a reel can
  // reach an end with no change of item.
  on("move", () => {
    const { track, slot } = state;
    const isFree = options.snap === "none" || stopOf(track, slot) !== stopOf(track, slot, 1);
    if (!known[0] || !isFree) return;
    const oldEdges = edges;
    edges = `${isSpent(-1)}${isSpent(1)}`;
    if (edges !== oldEdges) mark();
  });

  // Buttons may come later, as thumbnails from a card list do.
  const additions = new MutationObserver(mark);
  if (element.id) additions.observe(document, { subtree: true, childList: true });

  engine.onDestroy(() => {
    additions.disconnect();
    undo();
  });
}
