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

/**
 * Opens the dialog at the picture of `opener`, which is one of the links. Returns the
 * function that closes it.
 */
export function openViewer(
  { element, options, send }: Scope<LightboxSettings>,
  links: HTMLAnchorElement[],
  opener: HTMLAnchorElement,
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
  const close = createButton("close", options.labelClose);
  const zoom = createButton("zoom", options.labelZoom);
  const prev = createButton("prev", options.labelPrev);
  const next = createButton("next", options.labelNext);
  const slides = links.map((link) => createSlide(link, options.labelFailed));
  const page = styleEdits();
  /** The slide that is shown. It is -1 until the first one is. */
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

  function toggleZoom(point?: MouseEvent): void {
    const slide = slides[index];
    if (slide) setAttributes(zoom, { "aria-pressed": `${slide.toggleZoom(point)}` });
  }

  function finish(): void {
    if (!dialog.isConnected) return;
    dialog.close();
    dialog.remove();
    page.undo();
    // Safari gives a link no focus when it is clicked, so the browser has none to give back.
    opener.focus({ preventScroll: true });
    send("close");
  }

  deck.addEventListener("scroll", () => {
    const scrolled = Math.abs(deck.scrollLeft) / deck.getBoundingClientRect().width;
    const nearest = clamp(Math.round(scrolled), 0, slides.length - 1);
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
    const targets: Record<string, number> = {
      ArrowLeft: index - way,
      ArrowRight: index + way,
      Home: 0,
      End: Infinity,
    };
    const target = targets[event.key];
    // A zoomed picture that has the focus is panned by these keys.
    const isPanning = slides[index]?.figure.contains(event.target as Node);
    if (target === undefined || hasModifier(event) || isPanning) return;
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
  go(links.indexOf(opener));
  return finish;
}
