import { withGetters } from "../../core/binding/getters.ts";
import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { applyTheme, savedTheme, saveTheme, storageKey, type Theme } from "./saved.ts";
import { settings, type ThemeToggleSettings } from "./settings.ts";

export type ThemeToggleOptions = Optional<ThemeToggleSettings>;
export type ThemeToggle = Controller<ThemeToggleOptions> & { readonly theme: Theme };

declare global {
  interface HTMLElementEventMap {
    "theme-toggle:change": CustomEvent<{ theme: Theme }>;
  }
}

const following = { system: "light", light: "dark", dark: "system" } as const;

function shownTheme(): Theme {
  const written = document.documentElement.dataset.theme?.trim().toLowerCase();
  return written === "light" || written === "dark" ? written : "system";
}

function createThemeToggle(scope: Scope<ThemeToggleSettings>): { readonly theme: Theme } {
  const { element, options, attributes, listen, send, onUpdate } = scope;

  function draw(): void {
    // A morph resets the root's attributes to the server's, which takes the reader's theme away.
    if (shownTheme() === "system") applyTheme(savedTheme());
    const label = {
      system: options.labelSystem,
      light: options.labelLight,
      dark: options.labelDark,
    }[shownTheme()];
    attributes.offer(element, {
      "data-theme-toggle": true,
      type: "button",
      title: label,
      "aria-label": !element.textContent.trim() && label,
    });
  }

  listen(element, "click", () => {
    const theme = following[shownTheme()];
    saveTheme(theme);
    applyTheme(theme);
    draw();
    send("change", { theme });
  });
  // The choice may change in another tab, or while this page waits in the history.
  listen(window, "storage", ({ key }) => {
    if (key === storageKey) applyTheme(savedTheme() ?? "system");
  });
  listen(window, "pageshow", ({ persisted }) => {
    if (persisted) applyTheme(savedTheme());
  });
  observe(scope, document.documentElement, { attributeFilter: ["data-theme"] }, draw);
  observe(scope, element, { childList: true, attributeFilter: ["title"] }, draw);
  onUpdate(draw);
  applyTheme(savedTheme());
  draw();
  return withGetters({}, { theme: shownTheme });
}

/**
 * Makes a button go through the system's theme, light and dark, or returns the
 * controller that it already has.
 */
export function themeToggle(element: HTMLElement, options?: ThemeToggleOptions): ThemeToggle {
  return bind("theme-toggle", settings, createThemeToggle, element, options);
}
