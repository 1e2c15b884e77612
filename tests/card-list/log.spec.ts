// A live log, against what its writer and its server may do.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { commandIn, serveFolder, writeFiles } from "../cli/support.ts";
import { violationsInBothThemes } from "../support/axe.ts";
import { repeat } from "../support/markup.ts";
import { fromRoot } from "../support/paths.ts";
import { chromiumOnly } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

/** These have no key, as in most logs. */
const lines = (from: number, to: number, word = "Line") =>
  repeat(to - from, (index) => `{"name":"${word} ${from + index}"}\n`);
const live = 'data-src="/log.jsonl" data-refresh="100ms"';
const rowsIn = (tab) => () =>
  tab.evaluate(() => $$("#list [data-field]").map((row) => row.textContent));
const lastIn = (tab) => async () => (await rowsIn(tab)()).at(-1);
const messageIn = (tab) => () => tab.evaluate(() => $("[data-part=message]")?.textContent ?? "");

/** These run in the page. */
function scrollToRow(index: number) {
  window.row = $$("#list [data-field]")[index];
  $("#list").scrollTop += box(row).top - box("#list").top - 60;
  return [row.textContent, Math.round(box(row).top)];
}
const readersRow = () => [row.textContent, Math.round(box(row).top)];
const beyond = () => $("#list").scrollHeight - $("#list").clientHeight - $("#list").scrollTop;
function isMessageSeen() {
  const { x, y } = box("[data-part=message] p");
  return $("[data-part=message]").contains(document.elementFromPoint(x, y));
}

const damaged = Buffer.concat([
  Buffer.alloc(40),
  Buffer.from(`${lines(0, 2)}{"name":"é`).subarray(0, -1),
  Buffer.from(`\n<html>Traceback\n${lines(2, 4)}{"name":"花`).subarray(0, -1),
]);
const survivors = ["Line 0", "Line 1", "Line 2", "Line 3"];

test("bad lines are skipped and counted, and the log goes on", async ({ show, tab, server }) => {
  server.file("/log.jsonl", damaged);
  await show(nameRow, `${live} data-follow data-label-skipped="Unlesbar: {count}"`);
  await expect.poll(rowsIn(tab)).toEqual(survivors);
  expect(await messageIn(tab)()).toBe("Unlesbar: 2");
  server.file("/log.jsonl", Buffer.concat([damaged, Buffer.from([0xb1]), Buffer.from('"}\n')]));
  await expect.poll(lastIn(tab)).toBe("花");
  server.file("/log.jsonl", lines(0, 3));
  await expect.poll(messageIn(tab)).toBe("");
});

const body = '<tr><td data-field="name"></td></tr>';
const head = "<thead data-sticky><tr><th>Step</th></tr></thead>";
const hosts = {
  "a timeline that follows": `<ol id="list" data-layout="timeline" ${live} data-follow><template>${nameRow}</template></ol>`,
  "a table that follows": `<table>${head}<tbody id="list" ${live} data-follow><template>${body}</template></tbody></table>`,
  "a table in the page": `<table><tbody id="list" ${live}><template>${body}</template></tbody></table>`,
  "a grid under a sticky header": `<header data-sticky>Site</header><ul id="list" data-layout="grid" ${live}><template>${nameRow}</template></ul>`,
};

for (const [name, markup] of Object.entries(hosts)) {
  test(`trouble is in view at the end of ${name}`, async ({ run, tab, server }) => {
    server.file("/log.jsonl", lines(0, 300));
    await run(markup);
    await expect.poll(lastIn(tab)).toBe("Line 299");
    await tab.evaluate(() => scrollTo({ top: 1e5, behavior: "instant" }));
    server.file("/log.jsonl", `${lines(0, 300)}{"na\n${lines(300, 301)}`);
    await expect.poll(messageIn(tab)).toBe("Lines that could not be read: 1.");
    await expect.poll(() => tab.evaluate(isMessageSeen)).toBe(true);
    server.route("/log.jsonl", (_, response) => response.writeHead(404).end());
    await expect.poll(messageIn(tab)).toContain("HTTP 404");
    await expect.poll(() => tab.evaluate(isMessageSeen)).toBe(true);
  });
}

test("the count passes axe", chromiumOnly, async ({ show, tab, server }) => {
  server.file("/log.jsonl", damaged);
  await show(nameRow, 'data-src="/log.jsonl" data-follow aria-label="Log"');
  await expect(tab.getByRole("status")).toHaveText("Lines that could not be read: 3.");
  expect(await violationsInBothThemes(tab)).toEqual([]);
});

test("the reader's row stays through a trim, a gap and a rotation", async ({
  show,
  tab,
  server,
}) => {
  const write = (text: string) => server.file("/log.jsonl", text);
  write(lines(0, 80));
  await show(nameRow, `${live} data-follow`);
  await expect.poll(lastIn(tab)).toBe("Line 79");
  const [text, top] = await tab.evaluate(scrollToRow, 30);
  async function expectPlace() {
    const now = await tab.evaluate(readersRow);
    expect(now[0]).toBe(text);
    expect(now[1]).toBeNear(top, 2);
  }

  write(lines(10, 90));
  await expect.poll(lastIn(tab)).toBe("Line 89");
  expect([(await rowsIn(tab)())[0], await messageIn(tab)()]).toEqual(["Line 10", ""]);
  await expectPlace();

  write(lines(60, 100));
  await expect.poll(messageIn(tab)).toBe("Lines no longer in the file: 50.");
  await expectPlace();

  server.route("/log.jsonl", (_, response) => response.writeHead(404).end());
  await expect.poll(messageIn(tab)).toContain("HTTP 404");
  await expectPlace();

  write("");
  await expect.poll(messageIn(tab)).toBe("Lines no longer in the file: 90.");
  write(lines(0, 40, "New"));
  await expect.poll(lastIn(tab)).toBe("New 39");
  expect(await rowsIn(tab)()).toHaveLength(130);
  await expectPlace();

  await tab.evaluate(() => void ($("#list").scrollTop = 1e5));
  await expect.poll(rowsIn(tab)).toEqual(Array.from({ length: 40 }, (_, index) => `New ${index}`));
  expect(await messageIn(tab)()).toBe("");
  expect(await tab.evaluate(beyond)).toBeNear(0, 1.5);
});

test("a file that is empty for a moment takes no row away", async ({ show, tab, server }) => {
  const versions = [lines(0, 3), "", lines(0, 4)];
  server.route("/blink.jsonl", (_, response) => response.end(versions.shift() ?? ""));
  await show(nameRow, 'data-refresh="100ms"');
  await tab.evaluate(() => (record("card-list:rendered"), list.update({ src: "/blink.jsonl" })));
  await expect.poll(messageIn(tab)).toBe("Nothing to show.");
  expect(await tab.evaluate(() => log.map(([, { count }]) => count))).toEqual([3, 4, 0]);
});

/** Serves a log as a server does that knows only its date. */
function serveByDate(server, path: string, age: number) {
  const date = new Date(Date.now() - age).toUTCString();
  const file = { text: lines(0, 1), statuses: [] };
  server.route(path, (request, response) => {
    const status = request.headers["if-modified-since"] === date ? 304 : 200;
    file.statuses.push(status);
    response.writeHead(status, { "last-modified": date }).end(status === 200 ? file.text : "");
  });
  return file;
}

test("a server's coarse date hides no line", async ({ show, tab, server }) => {
  const file = serveByDate(server, "/new.jsonl", 0);
  await show(nameRow, 'data-src="/new.jsonl" data-refresh="100ms"');
  await expect.poll(lastIn(tab)).toBe("Line 0");
  file.text = lines(0, 2);
  await expect.poll(lastIn(tab)).toBe("Line 1");
  expect(file.statuses).not.toContain(304);
});

// WebKit under WebDriver never asks whether a file has changed.
test(
  "an old file is seldom sent again, but a change to it is found",
  chromiumOnly,
  async ({ show, tab, server }) => {
    const file = serveByDate(server, "/old.jsonl", 3_600_000);
    await show(nameRow, 'data-src="/old.jsonl" data-refresh="100ms"');
    await expect.poll(() => file.statuses).toContain(304);
    file.text = lines(0, 2);
    await expect.poll(lastIn(tab)).toBe("Line 1");
  },
);

const pageWith = (script: string, attributes: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Log</title>${script}<h1>Log</h1>
  <ul id="list" data-src="log.jsonl" ${attributes}><template>${nameRow}</template></ul>`;

test("Python's file server gives every line, and a rotation", async ({ tab }) => {
  test.skip(spawnSync("python3", ["--version"]).status !== 0, "Python is not installed");
  const folder = test.info().outputPath();
  const path = `${folder}/log.jsonl`;
  writeFiles(folder, {
    "index.html": pageWith('<script src="p.js"></script>', 'data-refresh="100ms" data-follow'),
    "p.js": readFileSync(fromRoot("dist/plainweave.js")),
    "log.jsonl": "",
  });
  const python = spawn("python3", ["-u", "-m", "http.server", "0", "--bind", "127.0.0.1"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const count = () => tab.evaluate(() => document.querySelectorAll("li[data-field]").length);
  try {
    const [port] = /(?<=port )\d+/.exec(String(await once(python.stdout, "data")));
    await tab.goto(`http://127.0.0.1:${port}/`);
    for (let written = 0; written < 40; written += 8) {
      appendFileSync(path, lines(written, written + 8));
      await expect.poll(count, { intervals: [20] }).toBe(written + 8);
    }
    writeFileSync(`${path}.new`, lines(0, 2, "Old"));
    utimesSync(`${path}.new`, 1e9, 1e9);
    renameSync(`${path}.new`, path);
    await expect.poll(count).toBe(2);
  } finally {
    python.kill();
  }
});

test(
  "check, build and inline read a damaged log as the browser does",
  chromiumOnly,
  async ({ tab, server }) => {
    const folder = test.info().outputPath();
    const run = commandIn(folder, {
      "in/index.html": pageWith("", 'data-refresh="100ms" data-follow'),
      "in/log.jsonl": damaged,
    });
    const { stdout, stderr } = run("check in/index.html");
    expect(stdout + stderr).toContain("Line 3 and 1 more are not valid JSON");
    expect(run("build in -o out").status).toBe(0);
    expect(run("inline in/index.html -o one.html").status).toBe(0);
    for (const file of ["out/index.html", "one.html"])
      expect(readFileSync(`${folder}/${file}`, "utf8").match(/Line \d(?=<)/g)).toEqual(survivors);
    const built = `${serveFolder(server, `${folder}/out`)}index.html`;
    for (const address of [built, pathToFileURL(`${folder}/one.html`).href]) {
      await tab.goto(address);
      await expect(tab.getByRole("status")).toHaveText("Lines that could not be read: 2.");
      await expect(tab.locator("li[data-field]")).toHaveText(survivors);
    }
  },
);
