import { bind } from "../../core/binding/pattern.ts";
import { createCardList } from "./controller.ts";
import { settings } from "./settings.ts";
import { defineTag } from "./tag.ts";
import type { CardList, CardListOptions } from "./types.ts";

export type { CardList, CardListElement, CardListOptions } from "./types.ts";

/** Fills an element from its `<template>` and JSON or CSV, or returns the controller that it already has. */
export function cardList<Item = unknown>(
  element: HTMLElement,
  options?: CardListOptions<Item>,
): CardList<Item> {
  defineTag(cardList);
  return bind("card-list", settings, createCardList, element, options) as CardList<Item>;
}
