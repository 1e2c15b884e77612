import { chromiumOnly, expect, test } from "../support/test.ts";

const times = (cases: string[][]) =>
  cases
    .map(([value, format]) => `<time datetime="${value}" data-format="${format}">Mine</time>`)
    .join("");
const texts = () =>
  $$("time").map((time) => time.textContent.replaceAll(/\s/g, " ").replace(" at ", ", "));

test("each form of datetime shows no more than it holds", async ({ run, tab }) => {
  const cases = [
    ["2031-05-04", "datetime", "May 4, 2031"],
    ["2031-05", "date", "May 2031"],
    ["2031", "time", "2031"],
    ["2031-W01", "date", "Dec 30, 2030 – Jan 5, 2031"],
    ["--02-29", "relative", "February 29"],
    ["21:10:05.5", "date", "9:10 PM"],
    ["2031-05-04 21:10", "DateTime", "May 4, 2031, 9:10 PM"],
    ["2031-05-04t21:10", "date", "May 4, 2031"],
    ["PT31M", "duration", "31 min"],
    ["1w 4h 3.5s", "date", "1 wk, 4 hr, 3 sec, 500 ms"],
    ["PT0S", "duration", "0 sec"],
  ];
  await run(times(cases));
  expect(await tab.evaluate(texts)).toEqual(cases.map(([, , text]) => text));
  expect(await tab.evaluate(() => [$("time").title, warnings])).toEqual([
    "Sunday, May 4, 2031",
    [],
  ]);
});

test("a value that can't be read keeps the author's text, and warns once", async ({ run, tab }) => {
  const values = [
    "soon",
    "2031-02-30",
    "2031-13",
    "2031-W53",
    "25:00",
    "04/05/2031",
    "+02:00",
    "P1M",
    "P",
    "2031-05T10:00",
  ];
  await run(times(values.map((value) => [value, "date"])));
  expect(await tab.evaluate(texts)).toEqual(values.map(() => "Mine"));
  expect(
    await tab.evaluate(async () => ((document.body.lang = "de"), await frames(), warnings.length)),
  ).toBe(values.length);
});

test("it follows its language, value and text, and gives the markup back", async ({ run, tab }) => {
  await run('<p lang="de_DE"><time data-format="date" title="Mine"><b>2031-05</b></time></p>');
  const seen = await tab.evaluate(async () => {
    const element = $("time");
    const steps = [
      () => {},
      () => ($("p").lang = "fr"),
      () => (element.dateTime = "2032-01"),
      () => plainweave.time(element).update({ format: "duration" }),
    ];
    const shown = [];
    for (const step of steps) shown.push((step(), await frames(), element.textContent));
    plainweave.time(element).destroy();
    return [shown, element.title, element.innerHTML];
  });
  expect(seen).toEqual([
    ["Mai 2031", "mai 2031", "janvier 2032", "2031-05"],
    "Mine",
    "<b>2031-05</b>",
  ]);
});

for (const [timezoneId, now, moment] of [
  ["Pacific/Honolulu", "2031-05-04T23:30-10:00", "May 3, 2031, 4:00 PM"],
  ["Pacific/Kiritimati", "2031-05-04T00:30+14:00", "May 4, 2031, 4:00 PM"],
]) {
  test(
    `in ${timezoneId}, only moments move, and relative times stay fresh on one timer`,
    chromiumOnly,
    async ({ run, tab }) => {
      await (
        await tab.context().newCDPSession(tab)
      ).send("Emulation.setTimezoneOverride", { timezoneId });
      await tab.clock.install({ time: new Date(now) });
      await tab.addInitScript(() => {
        const original = setInterval;
        Object.assign(window, {
          timers: 0,
          setInterval: (...given) => (timers++, original(...given)),
        });
      });
      const cases = [
        [now, "relative", "now"],
        ["2031-05-04T04:00+0200", "datetime", moment],
        ["2031-05-04", "date", "May 4, 2031"],
        ["2031-05-04", "relative", "today"],
        ["2031-05-03", "relative", "yesterday"],
        ["2031-05-14", "relative", "in 10 days"],
        ["2031-W18", "relative", "this week"],
        ["2031-05", "relative", "this month"],
        ["2031-02-01T10:00Z", "relative", "3 months ago"],
        ["2029-01-01", "relative", "2 years ago"],
      ];
      await run(times(cases));
      expect(await tab.evaluate(texts)).toEqual(cases.map(([, , text]) => text));
      await tab.clock.runFor(330_000);
      expect(await tab.evaluate(() => [$("time").textContent, timers])).toEqual([
        "5 minutes ago",
        1,
      ]);
    },
  );
}
