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
}

export interface Pattern {
  /** Also the name of its page on the site. */
  name: string;
  summary: string;
  /** The `data-layout` tokens that it owns. The first one turns it on. */
  tokens?: Term[];
  attributes?: Attribute[];
  properties?: Term[];
}
