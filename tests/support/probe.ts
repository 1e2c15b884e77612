// Runs in the page, and gives the functions that tests evaluate there a few short tools.

const $ = (target) => (typeof target === "string" ? document.querySelector(target) : target);
const $$ = (selector) => [...document.querySelectorAll(selector)];
const css = (target, pseudo?) => getComputedStyle($(target), pseudo);

function rectangle(left, top, width, height) {
  return {
    left,
    top,
    width,
    height,
    right: left + width,
    bottom: top + height,
    x: left + width / 2,
    y: top + height / 2,
  };
}

/** An element's border box, with its centre as x and y. */
function box(target) {
  const { left, top, width, height } = $(target).getBoundingClientRect();
  return rectangle(left, top, width, height);
}

function textBox(target) {
  const range = document.createRange();
  range.selectNodeContents($(target));
  return box(range);
}

/** The border box of an absolutely positioned pseudo-element, or null if it isn't drawn. */
function pseudoBox(target, pseudo) {
  const style = css(target, pseudo);
  if (style.content === "none") return null;
  const px = (name) => Number.parseFloat(style[name]);
  const borders = (...sides) =>
    style.boxSizing === "border-box" ? 0 : px(sides[0]) + px(sides[1]);
  const host = box(target);
  return rectangle(
    host.left + $(target).clientLeft + px("left"),
    host.top + $(target).clientTop + px("top"),
    px("width") + borders("borderLeftWidth", "borderRightWidth"),
    px("height") + borders("borderTopWidth", "borderBottomWidth"),
  );
}

/** Any CSS colours, painted one over another, as red, green and blue. */
function rgb(...colours) {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  for (const colour of colours) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  return Array.from(context.getImageData(0, 0, 1, 1).data.subarray(0, 3));
}

function luminance(channels) {
  const [red, green, blue] = channels
    .map((byte) => byte / 255)
    .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast of an element's text with the backgrounds behind it. */
function contrast(target) {
  const layers = [];
  for (let element = $(target); element; element = element.parentElement)
    layers.unshift(css(element).backgroundColor);
  const pair = [rgb("white", ...layers), rgb("white", ...layers, css(target).color)].map(luminance);
  return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
}

const sidewaysScroll = () =>
  document.documentElement.scrollWidth - document.documentElement.clientWidth;
const boxes = (selector) => $$(selector).map(box);

async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Resolves in the first frame in which the condition holds. */
async function until(condition) {
  while (!condition()) await frames(1);
}

/** Collects the events of these types that reach the document, as [type, detail]. */
function record(...types) {
  const log = [];
  for (const type of types)
    document.addEventListener(type, (event) => log.push([type, event.detail]));
  return (window.log = log);
}

const warnings = [];
const errors = [];
console.warn = (message) => warnings.push(message);
addEventListener("error", ({ message }) => errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
addEventListener("securitypolicyviolation", ({ violatedDirective }) =>
  errors.push(violatedDirective),
);

Object.assign(window, { until, record, warnings, errors });
Object.assign(window, {
  $,
  $$,
  css,
  box,
  boxes,
  textBox,
  pseudoBox,
  rgb,
  contrast,
  sidewaysScroll,
  frames,
});
