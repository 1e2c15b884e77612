/** A name that authors write or read, and what it means. Summaries are Markdown. */
export interface Term {
  name: string;
  summary: string;
  default?: string;
}

export interface Attribute extends Term {
  /** `choice` takes one of `values`, and `tokens` any number of them. The other kinds may list extra keywords. */
  kind: "choice" | "tokens" | "flag" | "number" | "duration" | "text";
  values?: string[];
  /** The least and the greatest number. */
  range?: [least: number, most?: number];
  /** It may be written with no value, and `false` or `off` turns it off. */
  bare?: true;
  /** It does nothing without the script. */
  script?: true;
  /** Where it works, if that is not its pattern's own element: a selector, and the same in words. */
  on?: [selector: string, words: string];
}

export interface Pattern {
  /** Also the name of its page on the site. */
  name: string;
  summary: string;
  /** The `data-layout` tokens that it owns. The first one turns it on. */
  tokens?: Term[];
  /** A custom element that takes its attributes, also without `data-`. */
  tag?: string;
  attributes?: Attribute[];
  /** Attributes for the elements in its `<template>`. */
  bindings?: Attribute[];
  properties?: Term[];
  /** Attributes that the script sets. */
  states?: Term[];
  /** Values of `data-part`. */
  parts?: Term[];
  /** Values of `command`, on a button whose `commandfor` names it. */
  commands?: Term[];
  events?: Term[];
  /** Of its controller, besides `update()` and `destroy()`. */
  members?: Term[];
}
