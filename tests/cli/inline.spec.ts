import { pathToFileURL } from "node:url";
import { chromiumOnly, expect, test } from "../support/test.ts";
import { commandIn } from "./support.ts";

test("an inlined page works from disk with no other file, and its data stays data", chromiumOnly, async ({ tab }) => {
  const text = `</script><script>document.title = 'ran'</script> <!-- &amp; "花"`;
  const page = `<meta http-equiv="Content-Type" content="text/html; charset=windows-1252"><h1>Caf\xe9 \x80</h1>
    <ul data-layout="reel deck" data-controls data-src="data/log.jsonl"><template><li><p data-field="text"></p><div data-field-html="html"></div></li></template></ul>`;
  const log = `${JSON.stringify({ text, html: "<b>Bold</b>" })}\r\n{"text": 12345678901234567890}\r\n`;
  const run = commandIn(test.info().outputPath(), { "in/page.html": Buffer.from(page, "latin1"), "in/data/log.jsonl": Buffer.from(`\uFEFF${log}`, "utf16le") });
  expect(run("inline in/page.html -o out.html")).toMatchObject({ status: 0, stderr: "" });

  const requests = [];
  tab.on("request", (request) => requests.push(request.url()));
  await tab.goto(pathToFileURL(test.info().outputPath("out.html")).href);
  await expect(tab.locator("li p")).toHaveText([text, "12345678901234567890"]);
  await expect(tab.locator("li b")).toHaveText("Bold");
  await expect(tab.locator("[data-part=dot]")).toHaveCount(2);
  await expect(tab).toHaveTitle("Café €");
  expect(requests).toHaveLength(1);
});
