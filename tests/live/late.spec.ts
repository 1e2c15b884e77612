import { readFileSync } from "node:fs";
import { primer } from "../../js/vocabulary/primer.ts";
import { items, repeat } from "../support/markup.ts";
import { click } from "../support/mouse.ts";
import { fromRoot } from "../support/paths.ts";
import { expect, test } from "../support/test.ts";

const picture = readFileSync(fromRoot("site/demos/images/lake.svg"));
const hasControls = () => box("[data-part=controls]").width > 0;

for (const extra of ["", 'loading="lazy"']) {
  test(`the reel in llms.txt gets its controls and its loop with its pictures ${extra}`, async ({
    run,
    tab,
    server,
  }) => {
    const waiting = [];
    const paths = ["a", "b"].map((name) =>
      server.route(`/${name}.jpg`, (_, response) => waiting.push(response)),
    );
    await run("<main></main>");
    await tab.evaluate(
      async (html) => (($("main").innerHTML = html), frames(3)),
      primer.reel.example.replaceAll(/alt="\w+"/g, `alt="" ${extra}`),
    );
    await expect.poll(() => waiting.length).toBeGreaterThan(0);
    const answer = (response) =>
      response
        .writeHead(200, { "content-type": "image/svg+xml", "cache-control": "no-store" })
        .end(picture);
    for (const path of paths)
      server.route(new URL(path).pathname, (_, response) => answer(response));
    waiting.forEach(answer);
    await expect.poll(() => tab.evaluate(hasControls)).toBe(true);
    expect(await tab.evaluate(() => plainweave.reel($("[data-loop]")).atStart)).toBe(false);
  });
}

for (const [layout, size] of [
  ["reel deck", "height"],
  ["reel deck vertical", "width"],
]) {
  test(`a ${layout} notices items that get their ${size} late`, async ({ run, tab }) => {
    await run(
      `<div data-layout="${layout}" data-controls data-align="start">${repeat(3, () => "<div></div>")}</div>`,
    );
    await tab.evaluate(
      async (name) => (
        await frames(3),
        $$("[data-layout] > div").forEach((item) => (item.style[name] = "50px"))
      ),
      size,
    );
    await expect.poll(() => tab.evaluate(hasControls)).toBe(true);
  });
}

test("a reel in a parent that opens, with text that grows, keeps its item", async ({
  run,
  tab,
}) => {
  await run(
    `<details><summary>More</summary><div id="r" data-layout="reel" data-start="9" data-controls style="--pw-size: auto; width: 200px">${items(20)}</div></details>`,
  );
  for (const step of ["open", "grow"]) {
    await tab.evaluate(
      async (name) => (
        name === "open" ? ($("details").open = true) : ($("details").style.fontSize = "30px"),
        frames(4)
      ),
      step,
    );
    expect(await tab.evaluate(() => box("[data-current]").left - box("#r").left)).toBeNear(0);
    expect(await tab.evaluate(() => $("[data-current]").id)).toBe("a9");
  }
});

test("in a long reel, an item that differs from the rest is measured", async ({ run, tab }) => {
  await run(`<div id="r" data-layout="reel" style="--pw-size: 100px">${items(500)}</div>`);
  const offset = await tab.evaluate(async () => {
    $("#a301").style.width = "170px";
    await plainweave.reel($("#r")).to(400, { duration: 0 });
    return box("#a400").left - box("#r").left;
  });
  expect(offset).toBeNear(0);
});

test("destroy leaves a loop on its item, and the next controller starts there", async ({
  open,
  tab,
}) => {
  await open(`<div id="r" data-layout="reel deck" data-loop>${items(4)}</div>`);
  const seen = await tab.evaluate(async () => {
    const { reel } = await import("/dist/reel.js");
    const places = [];
    for (const index of [0, 2]) {
      await reel($("#r")).to(index, { duration: 0 });
      reel($("#r")).destroy();
      await frames();
      places.push(box(`#a${index}`).left - box("#r").left, reel($("#r")).index);
    }
    return places;
  });
  expect(seen).toBeNear([0, 0, 0, 2], 0.5);
});

for (const phase of ["capture", "bubble"]) {
  test(`buttons work when an ancestor stops clicks in the ${phase} phase, and a command can be cancelled`, async ({
    run,
    tab,
  }) => {
    await run(
      `<main><div id="r" data-layout="reel deck" data-controls data-duration="0">${items(5)}</div><button id="own" commandfor="r" command="--next">On</button></main>`,
    );
    await tab.evaluate(
      (capture) => $("main").addEventListener("click", (event) => event.stopPropagation(), capture),
      phase === "capture",
    );
    const index = () => tab.evaluate(async () => (await frames(4), plainweave.reel($("#r")).index));
    await click(tab, "[data-part=next]");
    expect(await index()).toBe(1);
    await click(tab, "#own");
    expect(await index()).toBe(2);
    await tab.evaluate(
      () => void $("#r").dispatchEvent(Object.assign(new Event("command"), { command: "--next" })),
    );
    expect(await index()).toBe(3);
    await tab.evaluate(() =>
      $("#r").addEventListener("command", (event) => event.preventDefault()),
    );
    for (const button of ["#own", "[data-part=next]"]) await click(tab, button);
    expect(await index()).toBe(3);
  });
}

test("an output keeps the words around its number", async ({ run, tab }) => {
  await run(
    '<input id="v" type="range" value="30" data-scroll-safe><output for="v">50 %</output><output for="v">€<b>50</b> a month</output>',
  );
  expect(
    await tab.evaluate(
      () => (($("input").value = "7"), $$("output").map(({ innerHTML }) => innerHTML)),
    ),
  ).toEqual(["7 %", "€<b>7</b> a month"]);
});
