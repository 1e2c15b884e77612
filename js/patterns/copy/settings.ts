import { text, type Settings } from "../../core/binding/settings.ts";

export interface CopySettings {
  labelCopy: string;
  labelCopied: string;
  labelSelected: string;
}

export const settings: Settings<CopySettings> = {
  labelCopy: text("Copy"),
  labelCopied: text("Copied"),
  labelSelected: text("Selected: now copy it"),
};
