import { text, type Settings } from "../../core/settings.ts";
import type { CardListSettings } from "./types.ts";

export const settings: Settings<CardListSettings> = {
  items: text(),
  src: text(),
  path: text(),
  key: text("id"),
  labelLoading: text("Loading…"),
  labelEmpty: text("Nothing to show."),
  labelError: text("Could not load the list: {cause}."),
};
