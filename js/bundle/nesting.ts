// Patterns ship nested, so that a long selector is written once.
//
// A browser files each rule under a tag or an attribute, and tries it only where that is present.
// Where it finds none, it tries the rule on every element of the page. These steps keep it in view.

import postcss, { Root, Rule, type ChildNode, type Node } from "postcss";
import nested from "postcss-nested";
import parser, { type Container } from "postcss-selector-parser";

/** The oldest browsers skip nested rules, so what a reader can't do without ships flat. */
const flatFiles = [
  /^css\/(theme|looks|base|effects|features)\//,
  /^css\/(layouts\/reel|page\/paper)\.css$/,
  /^css\/components\/(reel-controls|reel-states|slide-accept|variants)\.css$/,
];

function shipsFlat({ source }: Rule): boolean {
  const path = source?.input.file?.slice(process.cwd().length + 1).replaceAll("\\", "/") ?? "";
  return flatFiles.some((pattern) => pattern.test(path));
}

const isNested = ({ parent }: Node): boolean =>
  parent !== undefined && (parent.type === "rule" || isNested(parent));

const holdsRules = (node: ChildNode): boolean =>
  node.type === "rule" || (node.type === "atrule" && node.nodes !== undefined);

/** A named list needs no :is() around it where it is all of a selector, or of a branch of another list. */
function unwrap(list: Container<string | undefined>): void {
  for (const branch of list.nodes.slice()) {
    if (branch.type !== "selector") continue;
    for (const part of branch.nodes)
      if (part.type === "pseudo" && /^:(is|where|not)$/.test(part.value)) unwrap(part);
    const [only, ...rest] = branch.nodes;
    if (only?.type === "pseudo" && only.value === ":is" && rest.length === 0)
      branch.replaceWith(...only.nodes);
  }
}

const flatten = (rule: Rule): ChildNode[] =>
  postcss(nested).process(new Root().append(rule), { from: undefined }).sync().root.nodes;

/** Moves some of a rule's nested rules to just after it, written out in full. */
function lift(rule: Rule, isLifted: (node: ChildNode) => boolean): void {
  const lifted = rule.nodes.filter(isLifted);
  if (lifted.length === 0) return;
  const holder = new Rule({ selector: rule.selector, source: rule.source });
  rule.after(flatten(holder.append(lifted)));
}

/** Such as `&:hover` or `& + p`, as opposed to a rule for what is inside. */
const refines = (node: ChildNode): boolean =>
  node.type === "rule" && /^&([^\s>]|\s*[+~])(?!.*:has)/s.test(node.selector);

/** `& > a { &:hover {} }` hides the pattern from the browser, and `& > a:hover {}` does not. */
function liftRefinements(pattern: Rule): void {
  pattern.walkRules(/^&[\s>](?!.*:has)/s, (rule) => lift(rule, refines));
}

/** A pseudo-element that some browsers don't know. */
const isUnknownToSome = (node: ChildNode): boolean =>
  node.type === "rule" &&
  /::(?!before|after|marker|backdrop|placeholder|file-selector-button)/.test(node.selector);

/** Rules that are nested in a list are written once for each selector in it. */
function spreadList(rule: Rule): Rule[] {
  const inner = rule.nodes.filter(holdsRules);
  if (rule.selectors.length === 1 || inner.length === 0) return [rule];
  const copies = rule.selectors.map((selector) =>
    new Rule({ selector, source: rule.source }).append(inner.map((node) => node.clone())),
  );
  for (const node of inner) node.remove();
  return [rule, ...copies];
}

export function settleNesting(sheet: Root): void {
  const outermost: Rule[] = [];
  sheet.walkRules((rule) => {
    rule.selector = parser(unwrap).processSync(rule.selector);
    if (!isNested(rule)) outermost.push(rule);
  });
  for (const rule of outermost) {
    if (shipsFlat(rule)) {
      rule.replaceWith(flatten(rule.clone()));
    } else {
      liftRefinements(rule);
      // Chromium 123 drops the rule after a nested one that it can't read.
      lift(rule, isUnknownToSome);
      rule.replaceWith(spreadList(rule.clone()));
    }
  }
}
