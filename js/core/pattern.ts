import { attributeEdits, type Edits } from "./edits.ts";
import { controllerKey } from "./key.ts";
import { kebab, storeOptions } from "./options.ts";
import type { Settings } from "./settings.ts";

export interface Controller<Options> {
  /** Changes the options given, and keeps the rest. `null` returns one to its default. */
  update(this: void, options?: Options): void;
  /** Lets go of the element, and gives back the author's markup. */
  destroy(this: void): void;
}

/** Each option may be left out, or be `null` for its default. */
export type Optional<Options> = { [Name in keyof Options]?: Options[Name] | null };

type Events = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

/** What a pattern gets for one element. All that it does through this is undone by destroy(). */
export interface Scope<Values, Host extends HTMLElement = HTMLElement> {
  element: Host;
  options: Values;
  attributes: Edits;
  listen<Type extends keyof Events>(this: void, target: EventTarget, type: Type, listener: (event: Events[Type]) => void, options?: AddEventListenerOptions): () => void;
  /** Sends a bubbling event. Returns false if a listener cancelled it. */
  send(this: void, type: string, detail?: unknown, cancelable?: boolean): boolean;
  onUpdate(this: void, listener: () => void): void;
  /** Clean-ups run last first. */
  onDestroy(this: void, cleanUp: () => void): void;
}

/** Binds a pattern to an element, or returns the controller that it already has. */
export function bind<Values, Options extends object, Api extends object, Host extends HTMLElement>(
  name: string,
  settings: Settings<Values>,
  start: (scope: Scope<Values, Host>) => Api,
  element: Host,
  given?: Options,
): Api & Controller<Options> {
  if (!element?.localName) throw new TypeError(`Plainweave: ${name} needs an element.`);
  const key = controllerKey(name);
  const holder = element as unknown as Record<symbol, Api & Controller<Options>>;
  if (holder[key]) {
    if (given) holder[key].update(given);
    return holder[key];
  }

  const attributes = attributeEdits();
  const { options, read, write } = storeOptions(element, name, settings, attributes);
  const updaters: (() => void)[] = [];
  const notify = (): void => updaters.forEach((updater) => updater());
  const observer = new MutationObserver(() => read() && notify());
  const cleanUps = new Set([() => attributes.undo()]);

  function update(changes?: Options): void {
    if (cleanUps.size === 0) return;
    write(changes);
    notify();
  }

  function destroy(): void {
    observer.disconnect();
    for (const cleanUp of [...cleanUps].toReversed()) if (cleanUps.delete(cleanUp)) cleanUp();
  }

  const scope: Scope<Values, Host> = {
    element,
    options,
    attributes,
    listen(target, type, listener, how) {
      const stop = (): void => {
        cleanUps.delete(stop);
        target.removeEventListener(type, listener as EventListener, how);
      };
      cleanUps.add(stop);
      target.addEventListener(type, listener as EventListener, how);
      return stop;
    },
    send: (type, detail, cancelable) => element.dispatchEvent(new CustomEvent(`${name}:${type}`, { bubbles: true, cancelable, detail })),
    onUpdate: (updater) => updaters.push(updater),
    onDestroy: (cleanUp) => cleanUps.add(cleanUp),
  };

  cleanUps.add(() => delete holder[key]);
  try {
    write(given);
    observer.observe(element, { attributeFilter: Object.keys(settings).flatMap((option) => [kebab(option), `data-${kebab(option)}`]) });
    return (holder[key] = Object.assign(start(scope), { update, destroy }));
  } catch (error) {
    destroy();
    throw error;
  }
}
