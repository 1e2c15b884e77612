import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Optional } from "../../core/binding/pattern.ts";
import { warn } from "../../core/binding/warn.ts";
import { readAddress, type Control } from "./controls.ts";
import { settings, type FilterSettings } from "./settings.ts";
import { controlsOf, createView, type Member, type View } from "./view.ts";

export type FilterOptions = Optional<Omit<FilterSettings, "sort"> & { sort: string | boolean }>;
export type Filter = Controller<FilterOptions>;

declare global {
  interface HTMLElementEventMap {
    "filter:change": CustomEvent<{ shown: number; matched: number; total: number; page: number }>;
  }
}

/** Shared, so that two copies of the script find the same view. */
const viewKey: unique symbol = Symbol.for("plainweave-filter.view");

type List = HTMLElement & { [viewKey]?: View };

function viewOf(list: List): View {
  return (list[viewKey] ??= createView(list, () => delete list[viewKey]));
}

/** The id of the list that a control names. A list that is bound itself names none. */
const idOf = ({ element, options }: Member): string =>
  options.filter || options.count || (element.localName === "select" ? options.sort : "");

/** A table's rows may be a card list in its body, but it is one list. */
function findList(member: Member): HTMLElement | null {
  const found = idOf(member)
    ? (member.element.getRootNode() as Document).getElementById?.(idOf(member))
    : member.element;
  return found?.localName === "tbody" ? found.parentElement : (found ?? null);
}

function createFilter(member: Member): object {
  const { element, listen, onUpdate, onDestroy } = member;
  const named = (): Control[] => controlsOf(member).filter(({ name }) => name);
  let list: HTMLElement | null = null;

  function connect(): void {
    const found = findList(member);
    if (found === list) return;
    if (list) viewOf(list).leave(member);
    list = found;
    if (list) viewOf(list).join(member);
  }

  /** Also when a card list has given a select its options. */
  function followAddress(): void {
    for (const control of named())
      if (new URLSearchParams(location.search).has(control.name)) readAddress(control);
    if (list) viewOf(list).join(member);
  }

  const change = (): void => {
    if (list) viewOf(list).change(element);
  };

  connect();
  if (!list)
    warn(
      element,
      `names the list "${idOf(member)}", but no element has that id${idOf(member)[0] === "#" ? ". Leave out the #" : ""}.`,
    );
  // The list may come later, or be replaced.
  if (idOf(member))
    observe(member, element.getRootNode(), { subtree: true, childList: true }, connect);
  onUpdate(() => {
    connect();
    if (list) viewOf(list).refresh();
  });
  onDestroy(() => list && viewOf(list).leave(member));
  if (!element.matches("input,select,fieldset")) return {};

  followAddress();
  observe(member, element, { subtree: true, childList: true }, followAddress);
  listen(element, "input", change);
  listen(window, "popstate", () => {
    named().forEach(readAddress);
    change();
  });
  // Back may bring the fields' old values, and a reset comes after its event.
  listen(window, "pageshow", () => list && viewOf(list).join(member));
  listen(
    document,
    "reset",
    ({ target }) => (target as Element).contains(element) && setTimeout(change),
    { capture: true },
  );
  // Enter in a search field would load the page again, for nothing.
  listen(
    document,
    "submit",
    (event) =>
      (event.target as Element).matches("form:not([action],[method])") &&
      (event.target as Element).contains(element) &&
      !event.submitter &&
      event.preventDefault(),
  );
  return {};
}

/** Binds a control to the list that it names, or gives a list its pages and sorting headings. Or returns the controller that it already has. */
export function filter(element: HTMLElement, options?: FilterOptions): Filter {
  return bind("filter", settings, createFilter, element, options);
}
