// What the tokens need to survive a bundler, and to work in a shadow root.

import { Rule, type Root } from "postcss";
import parseValue from "postcss-value-parser";

/**
 * Bundlers built on Lightning CSS replace light-dark(a, b) with a switch that is thrown once, at the root,
 * so that data-theme does nothing. They leave it alone when its comma comes from a var().
 */
export function hideLightDark(sheet: Root): void {
  sheet.walkDecls((declaration) => {
    if (!declaration.value.includes("light-dark(")) return;
    const { nodes } = parseValue(declaration.value).walk((node) => {
      if (node.type !== "function" || node.value !== "light-dark") return;
      for (const part of node.nodes)
        if (part.type === "div" && part.value === ",") part.value = " var(--_,,)";
    });
    declaration.value = parseValue.stringify(nodes);
  });
}

/**
 * A shadow root has no :root. Tokens on :host would hide those that the page has set, and a property can't fall back
 * on itself, so the host notes each token or its default, and its children take that.
 */
export function offerTokensToShadowRoots(sheet: Root): void {
  const notes = new Map<string, string>();
  // Chromium takes an SVG <use> for a host here, but not in the rule that makes the notes.
  const children = new Rule({ selector: ":host(:not(use))>*" });
  sheet.walkRules(/^:root$/, (rule) => {
    const host = rule.cloneAfter({ selector: ":host" });
    host.walkDecls(/^--pw-/, (token) => {
      if (!children.parent) host.after(children);
      if (!notes.has(token.prop)) notes.set(token.prop, `--_${notes.size}`);
      token.assign({ prop: notes.get(token.prop), value: `var(${token.prop},${token.value})` });
    });
  });
  for (const [token, note] of notes) children.append({ prop: token, value: `var(${note})` });
}
