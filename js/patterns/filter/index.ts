import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Optional } from "../../core/binding/pattern.ts";
import { warn } from "../../core/binding/warn.ts";
import { isInAddress, readAddress } from "./address.ts";
import { namedControlsOf, type Member } from "./members.ts";
import { settings, type FilterSettings } from "./settings.ts";
import { createView, type View } from "./view.ts";

export type FilterOptions = Optional<Omit<FilterSettings, "sort"> & { sort: string | boolean }>;
export type Filter = Controller<FilterOptions>;

declare global {
  interface HTMLElementEventMap {
    "filter:change": CustomEvent<{ shown: number; matched: number; total: number; page: number }>;
  }
}

/** This is a global symbol, so that two copies of the script find the same view. */
const viewKey: unique symbol = Symbol.for("plainweave-filter.view");

type List = HTMLElement & { [viewKey]?: View };

function viewOf(list: List): View {
  list[viewKey] ??= createView(list, () => delete list[viewKey]);
  return list[viewKey];
}

/** The id of the list that a control names. It is empty when the member is the list itself. */
const idOf = ({ element, options }: Member): string =>
  options.filter || options.count || (element.localName === "select" ? options.sort : "");

function findList(member: Member): HTMLElement | null {
  const id = idOf(member);
  // The root of a detached element has no getElementById().
  const root = member.element.getRootNode() as Partial<Document>;
  const found = id ? root.getElementById?.(id) : member.element;
  if (!found) return null;
  // A card list in a table's body shares its view with the table.
  return found.localName === "tbody" ? found.parentElement : found;
}

function warnOfMissingList(member: Member): void {
  const id = idOf(member);
  const advice = id.startsWith("#") ? " Leave out the #." : "";
  warn(member.element, `names the list "${id}", but no element has that id.${advice}`);
}

/** Tells the view whenever a control's value changes: by the reader, the address or a form's reset. */
function followControl(member: Member, view: () => View | undefined): void {
  const { element, listen } = member;
  const change = (): void => view()?.change(element);
  const rejoin = (): void => view()?.join(member);

  function followAddress(): void {
    namedControlsOf(member).filter(isInAddress).forEach(readAddress);
    rejoin();
  }

  function followReset({ target }: Event): void {
    // A form's fields are reset only after its event.
    if ((target as Element).contains(element)) setTimeout(change);
  }

  /** Enter in a search field would load the page again, for nothing. */
  function preventReload(event: SubmitEvent): void {
    const form = event.target as Element;
    if (form.matches("form:not([action],[method])") && form.contains(element) && !event.submitter)
      event.preventDefault();
  }

  followAddress();
  // A card list may give a select its options later.
  observe(member, element, { subtree: true, childList: true }, followAddress);
  listen(element, "input", change);
  // After Back, the browser may restore the fields' old values.
  listen(window, "pageshow", rejoin);
  listen(document, "reset", followReset, { capture: true });
  listen(document, "submit", preventReload);
}

function createFilter(member: Member): object {
  const { element, onUpdate, onDestroy } = member;
  let list: HTMLElement | null = null;
  const view = (): View | undefined => (list ? viewOf(list) : undefined);

  function connect(): void {
    const found = findList(member);
    if (found === list) return;
    view()?.leave(member);
    list = found;
    view()?.join(member);
  }

  connect();
  if (!list) warnOfMissingList(member);
  // The list may come later, or be replaced.
  if (idOf(member))
    observe(member, element.getRootNode(), { subtree: true, childList: true }, connect);
  onUpdate(() => {
    connect();
    view()?.refresh();
  });
  onDestroy(() => view()?.leave(member));
  member.listen(window, "popstate", () => {
    namedControlsOf(member).forEach(readAddress);
    view()?.restore(member);
  });
  if (element.matches("input,select,fieldset")) followControl(member, view);
  return {};
}

/** Binds a control to the list that it names, or gives a list its pages and sorting headings. Or returns the controller that it already has. */
export function filter(element: HTMLElement, options?: FilterOptions): Filter {
  return bind("filter", settings, createFilter, element, options);
}
