import { attributeEdits, type Edits } from "../dom/edits.ts";
import { controllerKey } from "./key.ts";
import { storeOptions } from "./options.ts";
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
  listen<Type extends keyof Events>(
    this: void,
    target: EventTarget,
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions,
  ): () => void;
  /** Sends a bubbling event. Returns false if a listener cancelled it. */
  send(this: void, type: string, detail?: unknown, cancelable?: boolean): boolean;
  onUpdate(this: void, listener: () => void): void;
  /** Clean-ups run in reverse order: the one that was added last runs first. */
  onDestroy(this: void, cleanUp: () => void): void;
  /** Cleans up and starts again, with the same options and the same controller. */
  restart(this: void): void;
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
  const store = storeOptions(element, name, settings);
  const cleanUps = new Set<() => void>();
  let updaters: (() => void)[] = [];
  const notify = (): void => updaters.forEach((updater) => updater());
  const observer = new MutationObserver(() => {
    if (store.read()) notify();
  });

  function update(changes?: Options): void {
    if (holder[key] !== controller) return;
    store.write(changes);
    observer.observe(element, { attributeFilter: store.attributeNames() });
    notify();
  }

  function cleanUpAll(): void {
    updaters = [];
    // One clean-up may run another, which has then left the set and must not run twice.
    for (const cleanUp of [...cleanUps].toReversed()) if (cleanUps.delete(cleanUp)) cleanUp();
    attributes.undo();
  }

  function destroy(): void {
    observer.disconnect();
    cleanUpAll();
    store.undo();
    if (holder[key] === controller) delete holder[key];
  }

  function restart(): void {
    cleanUpAll();
    Object.defineProperties(controller, Object.getOwnPropertyDescriptors(start(scope)));
  }

  // It has a prototype of its own, so that V8 doesn't keep its getters and their
  // element. See getters.ts.
  const controller = Object.assign(Object.create({}) as object, { update, destroy }) as Api &
    Controller<Options>;
  const scope: Scope<Values, Host> = {
    element,
    options: store.options,
    attributes,
    restart,
    listen(target, type, listener, how) {
      const stop = (): void => {
        cleanUps.delete(stop);
        target.removeEventListener(type, listener as EventListener, how);
      };
      cleanUps.add(stop);
      target.addEventListener(type, listener as EventListener, how);
      return stop;
    },
    send: (type, detail, cancelable) =>
      element.dispatchEvent(
        new CustomEvent(`${name}:${type}`, { bubbles: true, cancelable, detail }),
      ),
    onUpdate: (updater) => updaters.push(updater),
    onDestroy: (cleanUp) => cleanUps.add(cleanUp),
  };

  try {
    holder[key] = controller;
    update(given);
    restart();
    return controller;
  } catch (error) {
    destroy();
    throw error;
  }
}
