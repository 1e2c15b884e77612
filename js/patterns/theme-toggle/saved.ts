// The reader's choice: "light" or "dark" in localStorage, and no key for the
// system's. This format is permanent.

export type Theme = "system" | "light" | "dark";

export const storageKey = "plainweave-theme";

/** Returns undefined if no theme is saved, or storage is blocked. */
export function savedTheme(): Theme | undefined {
  try {
    const saved = localStorage.getItem(storageKey);
    return saved === "light" || saved === "dark" ? saved : undefined;
  } catch {
    return undefined;
  }
}

export function saveTheme(theme: Theme): void {
  try {
    if (theme === "system") localStorage.removeItem(storageKey);
    else localStorage.setItem(storageKey, theme);
  } catch {
    // The choice then lasts as long as the page.
  }
}

export function applyTheme(theme: Theme | undefined): void {
  const root = document.documentElement;
  if (theme === "system") root.removeAttribute("data-theme");
  else if (theme) root.setAttribute("data-theme", theme);
}
