import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { violationsInBothThemes } from "../support/axe.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

const json = '[{"name":"Café"},\n{"name":"Ærø"}]';
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test("files as people save them give the same rows", async ({ show, tab, server, settled }) => {
  await show(nameRow);
  const files: [string | Uint8Array, object?][] = [
    [`\uFEFF${json}`],
    [utf16(`\uFEFF${json}`)],
    [utf16(`\uFEFF${json}`).swap16()],
    [utf16(json)],
    ['\uFEFF{"name":"Café"}\r\n\r\n  \r\n\uFEFF{"name":"Ærø"}\r\n'],
    [`{"items":${json}}`],
    [Buffer.from(json, "latin1"), { "content-type": "application/json; charset=windows-1252" }],
    [json, { "content-type": "text/plain; charset=iso-8859-1" }],
  ];
  for (const [place, [body, headers]] of files.entries()) {
    await tab.evaluate(
      (src) => (list.setItems([]), list.update({ src })),
      server.file(`/${place}.json`, body, headers),
    );
    expect(await settled(), `file ${place}`).toEqual({ rows: ["Café", "Ærø"], message: "" });
  }
});

test("a failure names its cause, and what was shown stays", async ({
  show,
  tab,
  server,
  settled,
}) => {
  const megabyte = Buffer.alloc(1 << 20, " ");
  const failures = {
    "HTTP 404": "/nowhere.json",
    "it is HTML": server.file("/error.html", "<!doctype html><h1>Oops"),
    "cut off at line 2, column 8": server.file("/cut.json", json.slice(0, 25)),
    "no line is valid": server.file("/cut.jsonl", 'name\n\n{"name'),
    "not UTF-8": server.file("/latin.json", Buffer.from(json, "latin1")),
    "name its place with data-path": server.file("/other.json", '{"results":[]}'),
    "the file is empty": server.file("/empty.json", ""),
    "cut off.": server.route("/dropped", (_, response) =>
      response
        .writeHead(200, { "content-length": 9999, "content-type": "application/json" })
        .write("[".padEnd(2000), () => response.socket.end()),
    ),
    "could not be reached": server.route("/reset", (request) => request.socket.destroy()),
    "over 32 MB": server.route("/huge", (_, response) => {
      for (let sent = 0; sent < 33; sent++) response.write(megabyte);
    }),
  };
  await show(nameRow);
  await tab.evaluate(() => void record("card-list:error"));
  for (const [cause, src] of Object.entries(failures)) {
    await tab.evaluate((url) => list.update({ src: url }), src);
    expect(await settled()).toEqual({ rows: ["Static"], message: expect.stringContaining(cause) });
  }
  expect(await tab.evaluate(() => [log.length, log[0][1]])).toEqual([
    10,
    { message: "HTTP 404", status: 404 },
  ]);
  await tab.evaluate(() => list.update({ src: "/other.json", path: "results" }));
  expect(await settled()).toEqual({ rows: [], message: "Nothing to show." });
});

test("the latest request wins, and one that is overtaken or removed is dropped", async ({
  show,
  tab,
  server,
  settled,
}) => {
  const requests = [];
  server.route("/slow", (_, response) => requests.push(response));
  await show(nameRow, 'data-src="/slow"');
  await expect.poll(() => requests.length).toBe(1);
  await tab.evaluate((src) => list.update({ src }), server.file("/quick.json", json));
  expect(await settled()).toEqual({ rows: ["Café", "Ærø"], message: "" });
  await expect.poll(() => requests[0].destroyed).toBe(true);

  await tab.evaluate(() => list.update({ src: "/slow" }));
  await expect.poll(() => requests.length).toBe(2);
  await tab.evaluate(() => (window.gone = $("#list")).remove());
  await expect.poll(() => requests[1].destroyed).toBe(true);
  expect(await tab.evaluate(() => gone.textContent)).toBe("Static");
});

test("reload reads the source again", async ({ show, tab, server, settled }) => {
  let count = 0;
  await show(
    nameRow,
    `data-src="${server.route("/count", (_, response) => response.writeHead(200, { "cache-control": "max-age=999" }).end(`[{"name":${++count}}]`))}"`,
  );
  await settled();
  expect(await tab.evaluate(async () => (await list.reload(), $("#list").textContent))).toBe("2");
});

test(
  "it gives up after 30 s of silence, and each state passes axe",
  chromiumOnly,
  async ({ show, tab, server, settled }) => {
    test.slow();
    await tab.clock.install();
    await show(
      '<li><small data-field="name" style="color: var(--pw-muted)"></small></li>',
      'data-layout="stack" data-items="[]"',
    );
    const faults = await violationsInBothThemes(tab);
    await tab.evaluate(
      (src) => (list.setItems([{ name: "a" }]), list.update({ items: null, src })),
      server.route("/never", () => {}),
    );
    faults.push(...(await violationsInBothThemes(tab)));
    await tab.clock.fastForward(30_000);
    expect(await settled()).toEqual({
      rows: ["a"],
      message: expect.stringContaining("no answer for 30 seconds"),
    });
    expect([...faults, ...(await violationsInBothThemes(tab))]).toEqual([]);
  },
);

test("a page opened from disk says why it can't fetch", chromiumOnly, async ({ tab }) => {
  const page = test.info().outputPath("page.html");
  writeFileSync(
    page,
    `<script src="${pathToFileURL(fromRoot("dist/plainweave.js"))}"></script><ul data-src="a.json"><template>${nameRow}</template></ul>`,
  );
  await tab.goto(pathToFileURL(page).href);
  await expect(tab.getByRole("alert")).toContainText("opened from disk");
});
