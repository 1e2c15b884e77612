import { readFileSync } from "node:fs";
import { fromRoot } from "../support/paths.ts";
import { functionNames as modules } from "../support/patterns.ts";
import { chromiumOnly, expect, test } from "../support/test.ts";

const read = (...path: string[]) => readFileSync(fromRoot(...path), "utf8");
const vocabulary = JSON.parse(read("dist/vocabulary.json"));
const manifest = JSON.parse(read("package.json"));

/** Each public name as one line. Other tests hold the code to the vocabulary. */
function publicNames() {
  const inPatterns = vocabulary.flatMap(({ name: pattern, tag, ...kinds }) => [
    ...(tag ? [`${pattern} <${tag}>`] : []),
    ...Object.values<any>(kinds)
      .filter(Array.isArray)
      .flat()
      .flatMap(({ name, values = [] }) =>
        [name.replace(/\(.*/, "()"), ...values.map((value) => `${name}=${value}`)].map(
          (written) => `${pattern} ${written}`,
        ),
      ),
  ]);
  return [
    ...inPatterns,
    ...Object.keys(manifest.exports).map((path) => `import ${path}`),
    ...Object.keys(manifest.bin).map((name) => `command ${name}`),
  ];
}

test("no public name has gone, and each new one is on the list", chromiumOnly, () => {
  const listed = read("tests/package/public-names.txt").trim().split("\n");
  const present = publicNames();
  expect(
    listed.filter((name) => !present.includes(name)),
    "Released names are permanent.",
  ).toEqual([]);
  expect(
    present.filter((name) => !listed.includes(name)),
    "Add these to public-names.txt.",
  ).toEqual([]);
});

test("the modules export their functions, and nothing else", chromiumOnly, async () => {
  const exported = async (file: string) =>
    Object.keys(await import(fromRoot("dist", `${file}.js`))).toSorted();
  for (const [file, name] of Object.entries({ ...modules, check: "check" }))
    expect(await exported(file)).toEqual([name]);
  expect([await exported("index"), await exported("auto")]).toEqual([
    Object.values(modules).toSorted(),
    [],
  ]);
});

test("the package exports each pattern on the list, with its types", chromiumOnly, () => {
  const paths = Object.entries<any>(manifest.exports).filter(([, { types }]) =>
    types?.includes("/patterns/"),
  );
  expect(Object.fromEntries(paths)).toEqual(
    Object.fromEntries(
      Object.keys(modules).map((name) => [
        `./${name}`,
        { types: `./dist/types/patterns/${name}/index.d.ts`, default: `./dist/${name}.js` },
      ]),
    ),
  );
});

test("each controller has the members that the vocabulary gives, and no others", async ({
  run,
  tab,
}) => {
  await run(
    Object.values(modules)
      .map((name) =>
        name === "scrollSafe" ? `<input id="${name}" type="range">` : `<div id="${name}"></div>`,
      )
      .join(""),
  );
  const found = await tab.evaluate(() =>
    Object.fromEntries(
      Object.entries(plainweave).map(([name, bind]) => [
        name,
        Object.keys(bind($(`#${name}`))).toSorted(),
      ]),
    ),
  );
  const described = (pattern): string[] =>
    (vocabulary.find(({ name }) => name === pattern).members ?? []).map(
      ({ name }) => name.split("(")[0],
    );
  expect(found).toEqual(
    Object.fromEntries(
      Object.entries(modules).map(([pattern, name]) => [
        name,
        [...described(pattern), "update", "destroy"].toSorted(),
      ]),
    ),
  );
});
