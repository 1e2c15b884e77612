// For the head of a page, so that the saved theme is there before the first paint.

import { applyTheme, savedTheme } from "../patterns/theme-toggle/saved.ts";

export const start = (): void => applyTheme(savedTheme());
