import { expect, test } from "@playwright/test";
import postcss from "postcss";
import { exposeKeys } from "../../js/bundle/selector-keys.ts";

function exposed(selector: string) {
  const sheet = postcss.parse(`${selector}{}`);
  exposeKeys(sheet);
  return sheet.first.selectors;
}

test("a list that hides a rule's key is written out, at the weight that it had", () => {
  expect(exposed(":is(h1,h2)>*")).toEqual(["h1>*", "h2>*"]);
  expect(exposed(":where(h1,h2)")).toEqual([":where(h1)", ":where(h2)"]);
  expect(exposed(":is(p,[a])")).toEqual([":where(p):is(p,[a])", "[a]"]);
});

test("a selector that has a key, or can't get one, stays as it is", () => {
  for (const selector of [":is(h1,h2)>a", ":is(p,:hover)", "*"]) expect(exposed(selector)).toEqual([selector]);
});
