import { expect, test } from "../support/test.ts";

const texts = () => $$("data").map((data) => data.textContent.replaceAll(/\s/g, " "));

test("each format, in the nearest language", async ({ run, tab }) => {
  const cases = [
    ['value="1234.5" data-format="number" data-digits="2"', "1,234.50"],
    ['value="12345678901234567890" data-format="number"', "12,345,678,901,234,567,890"],
    ['value="0.125" data-format="Percent"', "12.5%"],
    ['value="12,5 %" data-format="percent"', "12.5%"],
    ['value="1234.5" data-format="currency" lang="de"', "1.234,50 €"],
    ['value="$1,200" data-format="currency" data-currency="usd" data-digits="0"', "$1,200"],
    ['value="48210" data-format="compact"', "48K"],
    ['value="512" data-format="bytes"', "512 bytes"],
    ['value="999960" data-format="bytes"', "1 MB"],
  ];
  await run(
    `<p data-currency="EUR">${cases.map(([attributes]) => `<data ${attributes}>Mine</data>`).join("")}</p>`,
  );
  expect(await tab.evaluate(texts)).toEqual(cases.map(([, text]) => text));
  expect(
    await tab.evaluate(
      async () => (($("data").value = "7"), await frames(), [$("data").textContent, warnings]),
    ),
  ).toEqual(["7.00", []]);
});

test("what can't be shown keeps the author's text, and says why", async ({ run, tab }) => {
  await run(
    [
      'value="1,234" data-format="number"',
      'value="lots" data-format="number"',
      'value="1" data-format="currency"',
      'value="1" data-format="number" lang="tlh"',
    ]
      .map((attributes) => `<data ${attributes}>Mine</data>`)
      .join(""),
  );
  expect(await tab.evaluate(texts)).toEqual(Array(4).fill("Mine"));
  expect(await tab.evaluate(() => warnings)).toEqual(
    ['"1,234"', '"lots"', "data-currency"].map((cause) => expect.stringContaining(cause)),
  );
});
