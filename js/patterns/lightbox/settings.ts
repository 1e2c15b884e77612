import { text, type Settings } from "../../core/binding/settings.ts";

export type LightboxSettings = Record<
  `label${"Pictures" | "Close" | "Zoom" | "Prev" | "Next" | "Counter" | "Failed"}`,
  string
>;

export const settings: Settings<LightboxSettings> = {
  labelPictures: text("Pictures"),
  labelClose: text("Close"),
  labelZoom: text("Zoom"),
  labelPrev: text("Previous"),
  labelNext: text("Next"),
  labelCounter: text("{index} / {count}"),
  labelFailed: text("This picture could not be loaded."),
};
