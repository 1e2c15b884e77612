// A reel with only the features that it is given. auto.js calls this, and index.ts
// gives it all of them.

import { controllerOf } from "../../core/binding/key.ts";
import { bind, type Scope } from "../../core/binding/pattern.ts";
import type { Settings } from "../../core/binding/settings.ts";
import { createReel } from "./controller.ts";
import { settings as baseSettings } from "./settings.ts";
import type { Feature } from "./traits/trait.ts";
import type { Reel, ReelOptions, ReelSettings } from "./types.ts";

/**
 * The method that adds features to a bound reel. Its symbol is shared, so that reel.js can complete
 * a reel that auto.js began.
 */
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

  /** Takes on the features that the reel doesn't have yet, and returns them. */
  function add(offered: Feature[]): Feature[] {
    const countBefore = installed.length;
    for (const feature of offered) {
      if (installed.some(({ name }) => name === feature.name)) continue;
      installed.push(feature);
      Object.assign(settings, feature.settings);
    }
    return installed.slice(countBefore);
  }

  function start(scope: Scope<ReelSettings>): object {
    const made = createReel(scope, installed);
    install = made.install;
    return Object.assign(made.reel, {
      [extend](offered: Feature[]) {
        const added = add(offered);
        added.forEach(install);
        if (added.length > 0) controller.update();
      },
    });
  }

  const existing = controllerOf(element, "reel") as Extensible | undefined;
  existing?.[extend]?.(features);
  add(features);
  const controller = bind("reel", settings, start, element, options) as Reel;
  return controller;
}
