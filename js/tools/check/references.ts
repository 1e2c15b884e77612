import { patternNamed, patternsOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { itemsOf } from "./structure.ts";
import { attribute, type Element } from "../html/tree.ts";

const commands = patternNamed("reel").commands!.map(({ name }) => name);

export const checkReferences: Rule = ({ elements, byId }, { report }) => {
  const hasSliders = elements.some(
    (element) => attribute(element, "data-scroll-safe") !== undefined,
  );
  const reels = new Map(
    [...byId.values()].flatMap((element) => {
      const patterns = patternsOf(element);
      return patterns.includes("reel")
        ? [
            [
              element,
              (!patterns.includes("card-list") && itemsOf(element).length) || Infinity,
            ] as const,
          ]
        : [];
    }),
  );

  function follow(element: Element, name: string, id: string): Element | undefined {
    const advice = id.startsWith("#") ? "Leave out the #" : `Give one that id, or correct ${name}`;
    if (!byId.has(id) && !isPlaceholder(id))
      report(
        element,
        name,
        `No element has the id ${quote(id)}. ${advice}.`,
        name !== "for" && id.startsWith("#") && byId.has(id.slice(1))
          ? { value: id.slice(1) }
          : undefined,
      );
    return byId.get(id);
  }

  function checkCommand(button: Element, id: string): void {
    const command = attribute(button, "command")?.trim().toLowerCase() ?? "";
    const target = follow(button, "commandfor", id);
    const count = target && reels.get(target);
    const value = attribute(button, "value")?.trim() ?? "";
    if (!count || isPlaceholder(command + value)) return;
    if (button.tagName !== "button")
      report(button, "commandfor", "Only a <button> can have commandfor.");
    else if (!commands.includes(command))
      report(
        button,
        "command",
        `A reel has no command ${quote(command)}. Use one of: ${commands.join(", ")}.`,
      );
    else if (
      command === "--go" &&
      !attribute(button, "data-field-attr") &&
      !(/^\d+$/.test(value) && Number(value) < count)
    ) {
      report(
        button,
        "value",
        `--go needs an item's index as the button's value, from 0${count < Infinity ? ` to ${count - 1}` : ""}.`,
      );
    }
  }

  for (const element of elements) {
    const [commandFor, list, outputFor] = ["commandfor", "list", "for"].map((name) =>
      attribute(element, name),
    );
    if (commandFor !== undefined) checkCommand(element, commandFor);
    if (list && attribute(element, "data-scroll-safe") !== undefined) follow(element, "list", list);
    if (hasSliders && element.tagName === "output")
      for (const id of outputFor?.match(/\S+/g) ?? []) follow(element, "for", id);
  }
};
