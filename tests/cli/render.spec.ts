import { readdirSync, readFileSync } from "node:fs";
import { recipes } from "../../js/vocabulary/recipes.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly, expect, test as base } from "../support/test.ts";
import { commandIn } from "./support.ts";

const test = base.extend<{ env: NodeJS.ProcessEnv }>({
  env: ({ launchOptions }, use) =>
    use({ ...process.env, ...launchOptions.env, CHROME_PATH: launchOptions.executablePath }),
});

test.describe("check --render", chromiumOnly, () => {
  test.describe.configure({ timeout: 180_000 });

  test("catches a planted fault of each kind, at its line", async ({ env, server }) => {
    let requests = 0;
    const elsewhere = server.route("/counted.png", (_, response) => (requests++, response.end()));
    const faults = {
      "sideways-scroll": '<div style="width: 500px">Wide</div>',
      "cut-text":
        '<p style="width: 40px; overflow: hidden; white-space: nowrap">Some long words</p>',
      "overlapping-text":
        '<div><p>Under these</p><p style="margin-top: -2.4em">Over them</p></div>',
      "broken-picture": '<img src="empty.png" alt="A">',
      "empty-list": `<ul data-items="[]"><template><li></li></template></ul>`,
      "axe/color-contrast": '<p style="color: #222">Dark</p>',
      console:
        '<time data-format="date" datetime="2031" data-time-zone="UTC"></time><select data-filter="gone" aria-label="A"></select>',
    };
    const run = commandIn(
      test.info().outputPath(),
      {
        "a.html": `${Object.values(faults).join("\n")}\n<img src="${elsewhere}" alt=""><script>nothing()</script>`,
        "empty.png": "",
      },
      env,
    );
    const { status, stdout } = run("check a.html --render --json --shots shots");
    const found = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(found.map(({ rule, line }) => `${rule} ${line}`)).toEqual(
      expect.arrayContaining([
        ...Object.keys(faults).map((rule, place) => `${rule} ${place + 1}`),
        "console 1",
        "network 1",
      ]),
    );
    expect(
      ["sideways-scroll", "axe/color-contrast"].map(
        (wanted) => /\((.*)\)/.exec(found.find(({ rule }) => rule === wanted).message)[1],
      ),
    ).toEqual(["phone, light; phone, dark", "phone, dark; desktop, dark"]);
    expect([requests, readdirSync(test.info().outputPath("shots"))]).toEqual([
      0,
      ["a-desktop-dark.png", "a-desktop-light.png", "a-phone-dark.png", "a-phone-light.png"],
    ]);
  });

  test("judges contrast over a look's backdrop", ({ env }) => {
    const page = `<!doctype html><html lang="en" data-look="report"><title>A</title>
<link rel="stylesheet" href="plainweave.css"><main><h1>A</h1><p style="color: #ccc">Faint</p></main>`;
    const run = commandIn(
      test.info().outputPath(),
      { "a.html": page, "plainweave.css": readFileSync(fromRoot("dist/plainweave.css"), "utf8") },
      env,
    );
    const found = JSON.parse(run("check a.html --render --json").stdout);
    expect(found.map(({ rule }) => rule)).toContain("axe/color-contrast");
  });

  for (const [group, list] of Object.entries(recipes)) {
    test(`is clean on the recipes for ${group}`, ({ env }) => {
      const { stdout } = commandIn(
        fromRoot("_site"),
        {},
        env,
      )(`check --render ${list.map(({ name }) => `demos/recipes-${name}.html`).join(" ")}`);
      expect(stdout).toBe(`0 problems in ${list.length} files.\n`);
    });
  }
});
