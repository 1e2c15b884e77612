// The open dialog. Its deck scrolls and snaps natively, so a swipe needs no script.

import css from "../../../css/features/lightbox.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { hasModifier, part, prefersReducedMotion, setAttributes } from "../../core/dom/elements.ts";
import { clamp } from "../../core/values/numbers.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { styleEdits } from "../../core/dom/styles.ts";
import type { LightboxSettings } from "./settings.ts";
import { createSlide } from "./slide.ts";

const createButton = (name: string, label: string): HTMLButtonElement =>
  part("button", name, { type: "button", "aria-label": label, title: label });

/** Returns the function that closes it. */
export function openViewer(
  { element, options, send }: Scope<LightboxSettings>,
  links: HTMLAnchorElement[],
  start: number,
): () => void {
  const { direction } = getComputedStyle(element);
  const way = direction === "rtl" ? -1 : 1;
  const dialog = part("dialog", "lightbox", {
    "aria-label": options.labelPictures,
    dir: direction,
    lang: element.closest("[lang]")?.getAttribute("lang"),
  });
  const deck = part("div", "deck", {
    tabindex: 0,
    role: "group",
    "aria-label": options.labelPictures,
  });
  const counter = part("span", "counter", { role: "status" });
  const [close, zoom] = [
    createButton("close", options.labelClose),
    createButton("zoom", options.labelZoom),
  ];
  const [prev, next] = [
    createButton("prev", options.labelPrev),
    createButton("next", options.labelNext),
  ];
  const slides = links.map((link) => createSlide(link, options.labelFailed));
  const page = styleEdits();
  let index = -1;
  /** Where the buttons and keys have sent the deck, while it is on its way. */
  let goal: number | undefined;

  function show(wanted: number): void {
    if (wanted === index) return;
    const isFirst = index < 0;
    slides[index]?.unzoom();
    index = wanted;
    for (const slide of slides.slice(Math.max(index - 1, 0), index + 2)) slide.load();
    slides.forEach(({ figure }, place) =>
      setAttributes(figure, { "aria-hidden": place !== index && "true" }),
    );
    counter.textContent = options.labelCounter
      .replace("{index}", `${index + 1}`)
      .replace("{count}", `${slides.length}`);
    setAttributes(prev, { "aria-disabled": index === 0 && "true" });
    setAttributes(next, { "aria-disabled": index === slides.length - 1 && "true" });
    setAttributes(zoom, { "aria-pressed": "false" });
    if (isFirst) send("open", { index, link: links[index] });
    else send("change", { index, link: links[index] });
  }

  function go(wanted: number): void {
    const target = clamp(wanted, 0, slides.length - 1);
    const isSmooth =
      index >= 0 && Math.abs(target - index) === 1 && !prefersReducedMotion().matches;
    if (isSmooth) goal = target;
    show(target);
    deck.scrollTo({
      left: target * deck.getBoundingClientRect().width * way,
      behavior: isSmooth ? "smooth" : "instant",
    });
  }

  const toggleZoom = (point?: MouseEvent): unknown =>
    setAttributes(zoom, { "aria-pressed": `${slides[index]!.toggleZoom(point)}` });

  function finish(): void {
    if (!dialog.isConnected) return;
    dialog.close();
    dialog.remove();
    page.undo();
    // Safari gives a link no focus when it is clicked, so the browser has none to give back.
    links[start]!.focus({ preventScroll: true });
    send("close");
  }

  deck.addEventListener("scroll", () => {
    const nearest = clamp(
      Math.round(Math.abs(deck.scrollLeft) / deck.getBoundingClientRect().width),
      0,
      slides.length - 1,
    );
    if (nearest === goal) goal = undefined;
    if (goal === undefined) show(nearest);
  });
  for (const type of ["touchstart", "wheel"])
    deck.addEventListener(type, () => (goal = undefined), { passive: true });
  deck.addEventListener("click", (click) => {
    const target = click.target as Element;
    if (target.localName === "img") toggleZoom(click);
    else if (target.matches("div:not([tabindex])")) finish();
  });
  dialog.addEventListener("keydown", (event) => {
    const target = { ArrowLeft: index - way, ArrowRight: index + way, Home: 0, End: Infinity }[
      event.key
    ];
    // A zoomed picture that has the focus is panned by these keys.
    if (
      target === undefined ||
      hasModifier(event) ||
      slides[index]!.figure.contains(event.target as Node)
    )
      return;
    event.preventDefault();
    go(target);
  });
  dialog.addEventListener("close", finish);
  close.addEventListener("click", finish);
  zoom.addEventListener("click", () => toggleZoom());
  prev.addEventListener("click", () => go(index - 1));
  next.addEventListener("click", () => go(index + 1));

  for (const { figure } of slides) deck.append(figure);
  dialog.append(close, zoom, deck, ...(slides[1] ? [prev, next, counter] : []));
  document.body.append(dialog);
  adoptStyles(dialog, css);
  page.set(document.documentElement, { overflow: "hidden" });
  dialog.showModal();
  go(start);
  return finish;
}
