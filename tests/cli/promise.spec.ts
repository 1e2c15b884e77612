// What `build` promises, over generated sites. SEED and RUNS in the environment try others.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { build } from "../../js/tools/build/index.ts";
import { chromiumShared, expect, test } from "../support/test.ts";
import { sites, writeSite } from "./sites.ts";
import { snapshotOf } from "./support.ts";

const settings = (numRuns: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});

test.slow();

function newFolder() {
  mkdirSync(test.info().outputPath(), { recursive: true });
  return mkdtempSync(test.info().outputPath("site-"));
}

const buildIn = (folder: string, output: string) =>
  build(join(folder, "site"), { output: join(folder, output) });

test(
  "a build loses no text, changes nothing outside its output, and has nothing to do a second time",
  chromiumShared,
  () => {
    const keepsPromise = fc.property(sites, (site) => {
      const folder = newFolder();
      const words = writeSite(folder, site);
      const isOutside = ([path, what]) =>
        !`${path}/`.startsWith(`${site.output}/`) || what.startsWith("link");
      const before = Object.entries(snapshotOf(folder)).filter(isOutside);
      buildIn(folder, site.output);
      const after = snapshotOf(folder);
      expect(Object.entries(after).filter(isOutside)).toEqual(before);
      for (const [path, written] of words) {
        const built = after[`${site.output}/${path}`].replaceAll("\0", "");
        expect(written.filter((word) => !built.includes(word))).toEqual([]);
      }
      const { changes } = buildIn(folder, site.output);
      expect(snapshotOf(folder)).toEqual(after);
      expect(changes).toEqual([]);
      rmSync(folder, { recursive: true });
    });
    fc.assert(keepsPromise, settings(15));
  },
);

/** Runs in the page. Gives its text once each list has its data, and each value its words. */
function textAtRest() {
  const isDone = (selector: string, passes) =>
    [...document.querySelectorAll(selector)].every(passes);
  const hasItems = (list) => list[Symbol.for("plainweave.card-list")]?.getItems().length > 0;
  const isAtRest =
    isDone(
      ":is([data-items],[data-src]):has(>template)",
      (list) => hasItems(list) || list.hasAttribute("data-error"),
    ) && isDone("[data-format]", ({ innerText }) => !/w\d+w/.test(innerText));
  return isAtRest && `:${document.body.innerText.replaceAll(/\s+/g, "")}`;
}

test(
  "a built page shows what the unbuilt one shows with the script",
  chromiumShared,
  async ({ tab, server }) => {
    async function textOf(root: string, path: string) {
      const assets = existsSync(join(root, "plainweave"))
        ? readdirSync(join(root, "plainweave"))
        : [];
      for (const name of ["data.json", ...assets.map((asset) => `plainweave/${asset}`)])
        server.file(`/${name}`, readFileSync(join(root, name)));
      // With no charset from the server, the page's own bytes decide.
      const address = `/${"folder/".repeat(path.split("/").length - 1)}page.html`;
      await tab.goto(
        server.file(address, readFileSync(join(root, path)), { "content-type": "text/html" }),
      );
      return (await tab.waitForFunction(textAtRest, undefined, { timeout: 5000 })).jsonValue();
    }

    const showsTheSame = fc.asyncProperty(sites, async (site) => {
      const folder = newFolder();
      const paths = [...writeSite(folder, site).keys()];
      const unbuilt = [];
      for (const path of paths) unbuilt.push(await textOf(join(folder, "site"), path));
      buildIn(folder, site.output);
      const built = [];
      for (const path of paths) built.push(await textOf(join(folder, site.output), path));
      expect(built).toEqual(unbuilt);
      rmSync(folder, { recursive: true });
    });
    await fc.assert(showsTheSame, { ...settings(8), endOnFailure: true });
  },
);
