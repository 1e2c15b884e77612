// The declarations of the entry points, which are made from the list of patterns. TypeScript writes the rest.

import { vocabulary } from "../vocabulary/index.ts";
import type { Attribute } from "../vocabulary/types.ts";
import { patterns } from "./patterns.ts";

const index = patterns
  .map(({ markup }) => `export * from "./patterns/${markup.name}/index.js";\n`)
  .join("");

const classic = `import type * as functions from "./index.js";

declare global {
  interface Window {
    plainweave: typeof functions;
  }
}
`;

const typeOf = ({ kind, values = [] }: Attribute): string =>
  ({
    choice: values.map((value) => `"${value}"`).join(" | "),
    flag: "boolean",
    number: "number | string",
    duration: "number | string",
    tokens: "string",
    text: "string",
  })[kind];

function propOf(known: Attribute): string {
  const name = known.name.replace("data-", "");
  return `        /** ${known.summary} */\n        "${name}"?: ${typeOf(known)};\n`;
}

const tags = vocabulary.flatMap(({ tag, attributes = [] }) => {
  if (!tag) return [];
  // React keeps the name “key” for itself.
  const props = attributes.filter(({ name }) => name !== `data-${tag}` && name !== "data-key");
  return `      "${tag}": Props<"${tag}"> & {\n${props.map(propOf).join("")}      };\n`;
});

const jsx = `import type { DetailedHTMLProps, HTMLAttributes } from "react";
import "./index.js";

type Props<Tag extends keyof HTMLElementTagNameMap> = DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Tag]>, HTMLElementTagNameMap[Tag]>;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
${tags.join("")}    }
  }
}
`;

export const entryTypes = {
  "types/index.d.ts": index,
  "types/auto.d.ts": "export {};\n",
  "types/plainweave.d.ts": classic,
  "types/jsx.d.ts": jsx,
  "jsx.js": "export {};\n",
};
