import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { items } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { fromRoot } from "../support/paths.ts";
import {
  autoScript,
  chromiumOnly,
  classicScript,
  expect,
  strictPolicy,
  stylesheet,
  test,
} from "../support/test.ts";

const carousel = (attributes = "") =>
  `<div id="r" data-layout="reel deck" data-controls ${attributes}>${items(3)}</div>`;
const fetched = () =>
  performance
    .getEntriesByType("resource")
    .flatMap(({ name }) => /dist\/([\w-]+).*\.js/.exec(name)?.[1] ?? [])
    .toSorted();
const bars = () => $$("[data-part=controls]").length;

test("auto.js fetches a module only when the page needs it, and binds and releases as markup changes", async ({
  run,
  tab,
}) => {
  await run('<div data-layout="grid"></div>', { head: stylesheet() + autoScript });
  expect(await tab.evaluate(fetched)).toEqual(["auto"]);
  await tab.evaluate(
    (html) => document.body.insertAdjacentHTML("beforeend", `<section>${html}</section>`),
    carousel(),
  );
  await expect.poll(() => tab.evaluate(bars)).toBe(1);
  expect(await tab.evaluate(fetched)).toEqual([
    "auto",
    "auto-core",
    "auto-reel",
    "auto-reel-drag",
    "auto-shift",
  ]);
  for (const [layout, count] of [
    ["grid", 0],
    [" DECK  Reel", 1],
  ]) {
    await tab.evaluate((tokens) => void ($("#r").dataset.layout = tokens), layout);
    expect(await tab.evaluate(bars)).toBe(count);
  }
});

test("both scripts, and one twice, bind once and share the controller", async ({ run, tab }) => {
  await run(carousel() + classicScript, { head: stylesheet() + classicScript + autoScript });
  expect(
    await tab.evaluate(
      async () => (await import("/dist/index.js")).reel($("#r")) === plainweave.reel($("#r")),
    ),
  ).toBe(true);
  expect(await tab.evaluate(bars)).toBe(1);
});

test("the classic script works from disk", chromiumOnly, async ({ tab }) => {
  const url = (name) => pathToFileURL(fromRoot("dist", name));
  const page = test.info().outputPath("page.html");
  writeFileSync(
    page,
    `<!doctype html><link rel="stylesheet" href="${url("plainweave.css")}"><script src="${url("plainweave.js")}"></script>${carousel()}`,
  );
  await tab.goto(pathToFileURL(page).href);
  await tab.getByRole("button", { name: "Next" }).click();
  await expect(tab.locator("#a1")).toBeInViewport({ ratio: 0.99 });
});

test("if a module fails to load, the reel still scrolls", chromiumOnly, async ({ open, tab }) => {
  await tab.route(/reel/, (route) => route.abort());
  await open(carousel(), { head: stylesheet() + autoScript });
  await expect.poll(() => tab.evaluate(() => errors.length)).toBe(1);
  await tab.locator("#a0").hover();
  await tab.mouse.wheel(900, 0);
  await expect(tab.locator("#a1")).toBeInViewport({ ratio: 0.99 });
});

test("values forgive case and spaces; a bad one warns once, and the default applies", async ({
  run,
  tab,
}) => {
  await run(
    carousel(
      'data-snap=" CENTER " data-duration="0.25S" data-autoplay="False" data-loop="" data-effect=" Y cover  Flip" data-step="lots" data-easing="wobbly"',
    ),
  );
  const { options, messages } = await tab.evaluate(async () => {
    const reel = plainweave.reel($("#r"));
    $("#r").dataset.wheel = "step";
    await frames();
    return { options: { ...reel.options }, messages: warnings };
  });
  expect(options).toMatchObject({
    snap: "center",
    duration: 250,
    autoplay: false,
    loop: true,
    effect: "y cover flip",
    step: 1,
    easing: "ease-out",
    wheel: "step",
  });
  expect(messages).toEqual([
    'Plainweave: <div#r> data-step="lots" is not valid. Use a whole number from 1, or page.',
    expect.stringContaining('data-easing="wobbly" is not valid. Use a CSS easing, quad'),
  ]);
});

test("options and attributes are one: the latest wins, and null is the default", async ({
  run,
  tab,
}) => {
  await run(carousel('data-duration="100"'));
  const durations = await tab.evaluate(async () => {
    const reel = plainweave.reel($("#r"), { duration: () => 1 });
    const seen = [typeof reel.options.duration];
    reel.update({ snap: "end" });
    seen.push(typeof reel.options.duration, css("#a0").scrollSnapAlign);
    $("#r").dataset.duration = "200";
    await frames();
    seen.push(reel.options.duration);
    reel.update({ duration: null });
    return [...seen, reel.options.duration];
  });
  expect(durations).toEqual(["function", "function", "end", 200, 400]);
});

test("one broken element stops no other", async ({ open, tab }) => {
  await open("", { head: stylesheet() + classicScript });
  const seen = await tab.evaluate(async (html) => {
    document.body.innerHTML = html.replace('id="r"', 'id="broken"') + html;
    $("#broken").getBoundingClientRect = undefined;
    await frames();
    return [errors.length, $$("[data-overflow]").map(({ id }) => id)];
  }, carousel());
  expect(seen).toEqual([1, ["r"]]);
});

test("a reel works under a strict policy with Trusted Types", async ({ run, tab }) => {
  await run(
    carousel(
      'data-loop data-effect="cube" data-autoplay="99s" data-auto-height data-duration="30"',
    ),
    { head: stylesheet() + autoScript, headers: strictPolicy },
  );
  await tab.evaluate(() => until(() => $("[data-part=prev]")));
  await click(tab, "[data-part=prev]");
  await expect
    .poll(() => tab.evaluate(() => document.elementFromPoint(box("#r").x, box("#r").top + 3).id))
    .toBe("a2");
});

test("an idle page asks for no frames", async ({ run, tab }) => {
  await run(
    carousel('data-loop data-effect="cube" data-wheel data-auto-height data-duration="30"'),
  );
  const requests = await tab.evaluate(async () => {
    await plainweave.reel($("#r")).next();
    await frames(3);
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await frames(10);
    return count - 10;
  });
  expect(requests).toBe(0);
});

test("a name that the author sets later wins, and a controller made by hand is released too", async ({
  run,
  tab,
}) => {
  await run(`${carousel()}<time data-format="date" datetime="2031"></time>`);
  const seen = await tab.evaluate(async () => {
    const [element, slide, time] = [$("#r"), $("#a0"), $("time")];
    plainweave.reel(element).destroy();
    plainweave.reel(element);
    slide.ariaLabel = time.title = "Mine";
    element.append(document.createElement("div"));
    time.dateTime = "2032";
    await frames();
    const names = [slide.ariaLabel, time.title];
    element.remove();
    await frames();
    return [...names, slide.ariaLabel, $$("[data-part=controls]").length];
  });
  expect(seen).toEqual(["Mine", "Mine", "Mine", 0]);
});
