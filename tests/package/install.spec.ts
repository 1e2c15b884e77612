import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { publint } from "publint";
import { writeFiles } from "../cli/support.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

test.describe("the packed package, installed elsewhere", chromiumOnly, () => {
  test.describe.configure({ mode: "default", timeout: 120_000 });
  let project: string;

  // The other tools are borrowed from this repository.
  const PATH = [fromRoot("node_modules/.bin"), process.env.PATH].join(delimiter);
  const run = (command: string) => execSync(command, { cwd: project, encoding: "utf8", stdio: "pipe", env: { ...process.env, PATH } }).trim();

  test.beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), "plainweave-"));
    writeFiles(project, { "package.json": '{ "type": "module" }' });
    // Without scripts, so that dist/ isn't rebuilt under the other tests.
    run(`npm install --silent --no-audit --prefer-offline ./${run(`npm pack --silent --ignore-scripts "${fromRoot()}"`)}`);
    for (const name of ["tailwindcss", "@tailwindcss", "@types"]) symlinkSync(fromRoot("node_modules", name), join(project, "node_modules", name), "junction");
  });

  test.afterAll(() => rmSync(project, { recursive: true }));

  test("has its files, imports in Node, and publint is clean", async () => {
    const { resolve } = createRequire(join(project, "index.js"));
    for (const name of ["plainweave.css", "layouts.css", "plainweave.js", "vocabulary.json", "llms.txt", "html-data.json"]) {
      expect(readFileSync(resolve(`plainweave/${name}`))).toEqual(readFileSync(fromRoot("dist", name)));
    }
    writeFiles(project, { "load.js": 'import "plainweave/auto"; import { check } from "plainweave/check"; import { reel } from "plainweave"; console.log(check("<p>"), typeof reel);' });
    expect(run("node load.js")).toBe("[] function");
    expect((await publint({ pkgDir: join(project, "node_modules/plainweave"), pack: false })).messages).toEqual([]);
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
    expect(run("tsc typed.tsx --noEmit --strict --jsx preserve --module nodenext --lib es2023,dom")).toBe("");
  });

  for (const guide of readFileSync(fromRoot("site/guides/index.md"), "utf8").split("\n## ").slice(1)) {
    test(`works as the guide says: ${guide.split("\n")[0]}`, async ({ tab, server }) => {
      for (const [, name, content] of guide.matchAll(/Write `(.+?)`:\s+```\w+\n([^]*?)```/g)) writeFiles(project, { [name]: content });
      for (const line of /```sh\n([^]*?)\n```/.exec(guide)[1].split("\n")) run(line.replace(/^npx (?!plainweave)/, ""));
      for (const path of readdirSync(project, { recursive: true, encoding: "utf8" })) {
        if (!path.startsWith("node_modules") && statSync(join(project, path)).isFile()) server.file(`/guide/${path.replaceAll("\\", "/")}`, readFileSync(join(project, path)));
      }
      await tab.goto(`${server.origin}/guide/${/(?:Open|Serve) `(.+?)`/.exec(guide)[1]}`);
      await tab.getByRole("button", { name: "Next" }).click();
      await expect(tab.getByText("Reached the coast.")).toBeInViewport({ ratio: 0.99 });
      await expect(tab.locator("article").first()).toHaveCSS("border-top-width", "1px");
      await expect(tab.getByText("A class wins")).toBeHidden();
    });
  }
});
