import { click } from "../support/mouse.ts";
import { expect, test } from "../support/test.ts";

const ids = ["one", "café", "100%", "short", "last"];
const page = `<div data-layout="sidebar reverse"><main>${ids.map((id, place) => `<h2 id="${id}">${id}</h2><div style="height: ${place < 3 ? 900 : 40}px"></div>`).join("")}</main>
  <nav role="doc-toc" data-sticky><ol>${ids.map((id) => `<li><a href="#${id}">${id}</a>`).join("")}<li><a href="#gone">gone</a><li><a href="other.html#one">other</a></ol></nav></div>`;

const marked = () =>
  $$("[aria-current]")
    .map((link) => link.textContent)
    .join();

test("it marks the section in view, also a short one at the end", async ({ run, tab }) => {
  await run(page);
  await expect.poll(() => tab.evaluate(marked)).toBe("one");
  for (const id of ["100%", "café", "last"]) {
    await tab.evaluate((target) => document.getElementById(target).scrollIntoView(), id);
    await expect.poll(() => tab.evaluate(marked)).toBe(id);
  }
  await click(tab, "[href='#short']");
  await expect.poll(() => tab.evaluate(marked)).toBe("short");
  expect(
    await tab.evaluate(() => (plainweave.toc($("nav")).destroy(), $$("[aria-current]").length)),
  ).toBe(0);
});

test("it marks a section that a taller window brings into view", async ({ run, tab }) => {
  await run(`<div style="height: 650px"></div>${page}`, { width: 800, height: 600 });
  expect(await tab.evaluate(() => frames(3).then(() => $$("[aria-current]").length))).toBe(0);
  await tab.setViewportSize({ width: 800, height: 800 });
  await expect.poll(() => tab.evaluate(marked)).toBe("one");
});

test("with no room beside the text, it stands above it", async ({ open, tab }) => {
  await open(page, { width: 360 });
  expect(await tab.evaluate(() => box("nav").bottom < box("main").top)).toBe(true);
});
