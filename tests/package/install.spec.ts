import { execSync, spawn } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { publint } from "publint";
import { serveFolder, writeFiles } from "../cli/support.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { fromRoot } from "../support/paths.ts";
import { gzipped, limits } from "../support/sizes.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

test.describe("the packed package, installed elsewhere", chromiumOnly, () => {
  test.describe.configure({ mode: "default", timeout: 120_000 });
  let project: string;

  // The other tools are borrowed from this repository.
  const PATH = [
    fromRoot("node_modules/.bin"),
    fromRoot("tests/generated/tools/node_modules/.bin"),
    process.env.PATH,
  ].join(delimiter);
  const run = (command: string, cwd = project) =>
    execSync(command, {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: "1" },
    }).trim();

  test.beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), "plainweave-"));
    writeFiles(project, { "package.json": '{ "type": "module" }' });
    // Without scripts, so that dist/ isn't rebuilt under the other tests.
    run(
      `npm install --silent --no-audit --prefer-offline ./${run(`npm pack --silent --ignore-scripts "${fromRoot()}"`)}`,
    );
    for (const name of ["tailwindcss", "@tailwindcss", "@types"])
      symlinkSync(fromRoot("node_modules", name), join(project, "node_modules", name), "junction");
  });

  test.afterAll(() => rmSync(project, { recursive: true }));

  test("has its files, imports in Node, and publint is clean", async () => {
    const { resolve } = createRequire(join(project, "index.js"));
    for (const name of [
      "plainweave.css",
      "layouts.css",
      "fonts.css",
      "fonts/inter/latin-normal.woff2",
      "plainweave.js",
      "vocabulary.json",
      "llms.txt",
      "html-data.json",
    ]) {
      expect(readFileSync(resolve(`plainweave/${name}`))).toEqual(
        readFileSync(fromRoot("dist", name)),
      );
    }
    writeFiles(project, {
      "load.js":
        'import "plainweave/auto"; import { check } from "plainweave/check"; import { reel } from "plainweave"; console.log(check("<p>"), typeof reel);',
    });
    expect(run("node load.js")).toBe("[] function");
    expect(
      (await publint({ pkgDir: join(project, "node_modules/plainweave"), pack: false })).messages,
    ).toEqual([]);
  });

  test("has types for options, controllers and events", () => {
    writeFiles(project, {
      "typed.ts": `import { cardList, reel } from "plainweave";
        import { slideAccept } from "plainweave/slide-accept";
        const index: number = reel(document.body, { loop: true, autoplay: "2s" }).index;
        const names: string[] = cardList<string>(document.body).getItems();
        document.body.addEventListener("reel:change", ({ detail }) => detail.previous.toFixed());
        // @ts-expect-error
        slideAccept(document.body, { attention: "wobble" });`,
    });
    expect(run("tsc typed.ts --noEmit --strict --module nodenext --lib es2023,dom")).toBe("");
  });

  test("has JSX types for the tags", () => {
    writeFiles(project, {
      "typed.tsx": `import "plainweave/jsx";
        export const list = <card-list src="a.json" label-empty="None" ref={(element) => element?.setItems([])} />;
        // @ts-expect-error
        export const slider = <slide-accept attention="wobble" threshold={50} />;`,
    });
    expect(
      run("tsc typed.tsx --noEmit --strict --jsx preserve --module nodenext --lib es2023,dom"),
    ).toBe("");
  });

  test("check --render says what to install", () => {
    writeFiles(project, { "render.html": "<p>a" });
    expect(() => run("npx plainweave check --render render.html")).toThrow(
      "npm install --save-dev playwright-core axe-core",
    );
  });

  test("init and one more command serve a finished blog, which follows its files", async ({
    tab,
  }) => {
    const [, command] = /\n +(npm .*)/.exec(run("npx plainweave init blog"));
    const server = spawn(`${command} -- --port=${18_000 + (process.pid % 1000)}`, {
      cwd: project,
      shell: true,
      detached: true,
      env: { ...process.env, npm_config_prefer_offline: "true" },
    });
    try {
      let printed = "";
      for (const stream of [server.stdout, server.stderr])
        stream.on("data", (chunk) => (printed += chunk));
      await expect.poll(() => printed, { timeout: 90_000 }).toMatch(/Server at http/);
      expect(printed).not.toContain("[plainweave]");
      const origin = /http:\/\/localhost:\d+/.exec(printed)[0];
      await tab.goto(origin);
      await tab.getByRole("link", { name: "What a post can hold" }).click();
      await expect(tab.locator("aside")).toHaveCSS("border-top-width", "1px");
      await expect(tab.locator("time")).toHaveText("Mar 14, 2026");
      expect(await violationsInBothThemes(tab)).toEqual([]);
      expect(await (await tab.request.get(`${origin}/feed.xml`)).text()).toMatch(
        /^<\?xml[^]*https:\/\/example.com\/posts\/welcome\//,
      );

      const assets = readdirSync(join(project, "blog/_site/plainweave")).filter((name) =>
        name.endsWith(".css"),
      );
      expect([assets.length, await (await tab.request.get(origin)).text()]).toEqual([
        1,
        expect.not.stringContaining('<script type="module" src="plainweave'),
      ]);
      expect(
        gzipped(readFileSync(join(project, "blog/_site/plainweave", assets[0]))),
      ).toBeLessThanOrEqual(limits.builtBlog);

      expect(run("npx plainweave check blog/_site")).toMatch(/^0 problems in/);

      writeFiles(project, {
        "blog/src/posts/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
        "blog/src/posts/markdown.md":
          '---\ntitle: New\n---\n<p data-layout="grid">A grid</p>\n\n`{{ braces }}` ![A dot](dot.svg)',
      });
      await expect(tab.getByText("A grid")).toHaveCSS("display", "grid", { timeout: 20_000 });
      await expect(tab.locator("code")).toHaveText("{{ braces }}");
      await expect(tab.getByAltText("A dot")).toHaveJSProperty("naturalWidth", 7);
    } finally {
      if (server.exitCode === null) process.kill(-Number(server.pid));
    }
  });

  const guides = ["guides", "generators"].flatMap((name) =>
    readFileSync(fromRoot("site", name, "index.md"), "utf8")
      .split("\n## ")
      .filter((guide) => /(Open|Serve) `/.test(guide)),
  );

  for (const [place, guide] of guides.entries()) {
    test(`works as the guide says: ${guide.split("\n")[0]}`, async ({ tab, server }) => {
      const lines = /```sh\n([^]*?)\n```/
        .exec(guide)[1]
        .split("\n")
        .map((line) => line.replace(/^npx (?!plainweave)/, ""));
      const [program] = lines[0].split(" ");
      test.skip(
        !process.env.CI &&
          !PATH.split(delimiter).some((folder) => existsSync(join(folder, program))),
        `${program} is not installed.`,
      );
      const folder = join(project, `guide-${place}`);
      mkdirSync(folder);
      if (program === "astro")
        symlinkSync(
          fromRoot("tests/generated/tools/node_modules"),
          join(folder, "node_modules"),
          "junction",
        );
      for (const [, name, content] of guide
        .replaceAll(/\{% (end)?raw %\}\n/g, "")
        .matchAll(/Write `(.+?)`:\s+```\w+\n([^]*?)```/g))
        writeFiles(folder, { [name]: content });
      for (const line of lines)
        run(
          line.replace(
            "npx plainweave",
            `node "${join(project, "node_modules/plainweave/dist/cli.js")}"`,
          ),
          folder,
        );
      await tab.goto(serveFolder(server, folder) + /(?:Open|Serve) `(.+?)`/.exec(guide)[1]);
      await tab.getByRole("button", { name: "Next" }).click();
      await expect(tab.getByText("Reached the coast.")).toBeInViewport({ ratio: 0.99 });
      await expect(tab.locator("article").first()).toHaveCSS("border-top-width", "1px");
      await expect(tab.getByText("A class wins")).toBeHidden();
    });
  }
});
