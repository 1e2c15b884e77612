// A reel with only the features that it is given. auto.js calls this, and index.ts gives it all of them.

import { controllerOf } from "../../core/binding/key.ts";
import { bind, type Scope } from "../../core/binding/pattern.ts";
import type { Settings } from "../../core/binding/settings.ts";
import { createReel } from "./controller.ts";
import { settings as baseSettings } from "./settings.ts";
import type { Feature } from "./traits/trait.ts";
import type { Reel, ReelOptions, ReelSettings } from "./types.ts";

/** Shared, so that reel.js can complete a reel that auto.js began. */
const extend: unique symbol = Symbol.for("plainweave.reel.extend");

type Extensible = Reel & { [extend]?: (features: Feature[]) => void };

export function reel(
  element: HTMLElement,
  options: ReelOptions | undefined,
  features: Feature[],
): Reel {
  const settings = { ...baseSettings } as unknown as Settings<ReelSettings>;
  const installed: Feature[] = [];
  let install: (feature: Feature) => void;

  /** Returns those that are new. */
  function add(offered: Feature[]): Feature[] {
    const added = offered.filter(
      (feature) => !installed.some(({ name }) => name === feature.name) && installed.push(feature),
    );
    for (const feature of added) Object.assign(settings, feature.settings);
    return added;
  }

  function start(scope: Scope<ReelSettings>): object {
    const made = createReel(scope, installed);
    install = made.install;
    return Object.assign(made.reel, {
      [extend](offered: Feature[]) {
        const added = add(offered);
        added.forEach(install);
        if (added[0]) controller.update();
      },
    });
  }

  (controllerOf(element, "reel") as Extensible | undefined)?.[extend]?.(features);
  add(features);
  const controller = bind("reel", settings, start, element, options) as Reel;
  return controller;
}
