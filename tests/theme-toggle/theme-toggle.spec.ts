import { click } from "../support/mouse.ts";
import { chromiumOnly, expect, stylesheet, test } from "../support/test.ts";

const look = () => [
  $("html").dataset.theme ?? null,
  localStorage.getItem("plainweave-theme"),
  ...$$("button").map(({ title }) => title),
];

test.afterEach(({ tab }) => tab.evaluate(() => localStorage.clear()));

test("it goes through light, dark and the system's theme, and stores the first two", async ({
  run,
  tab,
}) => {
  await run(
    '<form><button data-theme-toggle></button></form><button data-theme-toggle data-label-dark="Dunkel">Thema</button>',
  );
  const seen = [];
  for (let turn = 0; turn < 3; turn++)
    seen.push((await click(tab, "button"), await tab.evaluate(look)));
  expect(seen).toEqual([
    ["light", "light", "Theme: light", "Theme: light"],
    ["dark", "dark", "Theme: dark", "Dunkel"],
    [null, null, "Theme: system", "Theme: system"],
  ]);
  expect(
    await tab.evaluate(() => $$("button").map((button) => button.getAttribute("aria-label"))),
  ).toEqual(["Theme: system", null]);
});

test("theme.js applies a stored theme before the body is parsed, and ignores any other value", async ({
  open,
  tab,
}) => {
  const seen = [];
  for (const stored of ["dark", "light", "purple"]) {
    await open("");
    await tab.evaluate((value) => localStorage.setItem("plainweave-theme", value), stored);
    await open("", {
      head: `<script src="/dist/theme.js"></script><script>early = document.documentElement.dataset.theme ?? null</script>${stylesheet()}`,
    });
    seen.push(await tab.evaluate(() => early));
  }
  expect(seen).toEqual(["dark", "light", null]);
});

test("it follows another page of the site, and outlives a morph of the root", async ({
  run,
  tab,
}) => {
  await run('<button data-theme-toggle></button><iframe src="/test.css"></iframe>');
  await tab.evaluate(() =>
    $("iframe").contentWindow.localStorage.setItem("plainweave-theme", "dark"),
  );
  await expect.poll(() => tab.evaluate(look)).toEqual(["dark", "dark", "Theme: dark"]);
  await tab.evaluate(() => $("html").removeAttribute("data-theme"));
  expect(await tab.evaluate(look)).toEqual(["dark", "dark", "Theme: dark"]);
});

test("it works where storage is blocked", chromiumOnly, async ({ run, tab }) => {
  await run("<button data-theme-toggle></button>", {
    headers: { "content-security-policy": "sandbox allow-scripts" },
  });
  for (let turn = 0; turn < 2; turn++) await click(tab, "button");
  expect(await tab.evaluate(() => $("html").dataset.theme)).toBe("dark");
  await run("");
});
