import { duration, flag, optional, text, type Settings } from "../../core/binding/settings.ts";
import type { CardListSettings } from "./types.ts";

export const settings: Settings<CardListSettings> = {
  items: text(),
  src: text(),
  path: text(),
  key: text("id"),
  refresh: optional(duration(10_000)),
  follow: flag,
  labelLoading: text("Loading…"),
  labelEmpty: text("Nothing to show."),
  labelError: text("Could not load the list: {cause}."),
  labelSkipped: text("Lines that could not be read: {count}."),
  labelGone: text("Lines no longer in the file: {count}."),
};
