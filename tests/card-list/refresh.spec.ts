import { repeat } from "../support/markup.ts";
import { chromiumOnly } from "../support/test.ts";
import { expect, nameRow, test } from "./support.ts";

const lines = (from: number, to: number) =>
  repeat(to - from, (index) => `{"id":${from + index},"name":"Line ${from + index}"}\n`);
const lastRow = () => $("#list > li:last-of-type").textContent;

test("a log follows its end, waits for half a line, and stays where the reader scrolls to", async ({
  show,
  tab,
  server,
}) => {
  const write = (text: string) =>
    server.file(
      "/log.jsonl",
      Buffer.concat([Buffer.from(text), Buffer.from('{"name":"é').subarray(0, -1)]),
    );
  const beyond = () => $("#list").scrollHeight - $("#list").clientHeight - $("#list").scrollTop;
  write(lines(0, 40));
  await show(nameRow, 'data-src="/log.jsonl" data-refresh="100ms" data-follow');
  await expect.poll(() => tab.evaluate(lastRow)).toBe("Line 39");
  write(lines(0, 50));
  await expect.poll(() => tab.evaluate(lastRow)).toBe("Line 49");
  expect(await tab.evaluate(beyond)).toBeNear(0, 1.5);

  const before = await tab.evaluate(
    () => (($("#list").scrollTop = 600), (window.row = $$("#list > li")[22]), box(row).top),
  );
  write(lines(5, 60));
  await expect.poll(() => tab.evaluate(lastRow)).toBe("Line 59");
  expect(await tab.evaluate(() => box(row).top)).toBeNear(before, 1.5);
  expect(await tab.evaluate(() => [$("[data-part=message]"), scrollY])).toEqual([null, 0]);
});

test(
  "requests never overlap, back off after failures, and stop in a hidden tab",
  chromiumOnly,
  async ({ show, tab, server, settled }) => {
    const waiting = [];
    server.route("/slow.jsonl", (_, response) => waiting.push(response));
    await tab.clock.install();
    await tab.addInitScript(() => {
      const original = fetch;
      Object.assign(window, { requests: 0, fetch: (...given) => (requests++, original(...given)) });
    });
    await show(nameRow, 'data-src="/slow.jsonl" data-refresh="10s"');
    await tab.evaluate(() => void record("card-list:rendered", "card-list:error"));
    const after = async (seconds: number) => (
      await tab.clock.runFor(seconds * 1000),
      tab.evaluate(() => requests)
    );
    async function answer(status: number, text = lines(0, 1)) {
      const heard = await tab.evaluate(() => log.length);
      await expect.poll(() => waiting.length).toBe(1);
      waiting.pop().writeHead(status).end(text);
      await expect.poll(() => tab.evaluate(() => log.length)).toBe(heard + 1);
    }

    expect(await after(25)).toBe(1);
    await answer(200);
    expect([await after(8), await after(3)]).toEqual([1, 2]);
    await answer(500);
    expect(await settled()).toEqual({
      rows: ["Line 0"],
      message: "Could not load the list: HTTP 500.",
    });
    expect([await after(17), await after(4)]).toEqual([2, 3]);
    await answer(200, lines(0, 2));
    expect(await settled()).toEqual({ rows: ["Line 0", "Line 1"], message: "" });
    await tab.evaluate(() =>
      Object.defineProperty(document, "hidden", { value: true, configurable: true }).dispatchEvent(
        new Event("visibilitychange"),
      ),
    );
    expect(await after(100)).toBe(3);
    await tab.evaluate(() =>
      Object.defineProperty(document, "hidden", { value: false }).dispatchEvent(
        new Event("visibilitychange"),
      ),
    );
    expect(await after(1)).toBe(4);
  },
);
