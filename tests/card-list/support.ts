import { test as base, type PageOptions } from "../support/test.ts";

export { expect } from "../support/test.ts";

export const nameRow = '<li data-field="name"></li>';

export const test = base.extend<{
  show: (template: string, attributes?: string, options?: PageOptions) => Promise<void>;
  settled: () => Promise<any>;
}>({
  /** Opens a list with one static child, and names its controller `list` in the page. */
  show: async ({ run, tab }, use) => {
    await use(async (template, attributes = "", options = {}) => {
      await run(
        `<ul id="list" ${attributes}><template>${template}</template><li>Static</li></ul>`,
        options,
      );
      await tab.evaluate(
        async () =>
          void (window.list = (window.plainweave ?? (await import("/dist/index.js"))).cardList(
            $("#list"),
          )),
      );
    });
  },
  /** Waits until nothing is loading, then gives the text of the rows and of the message. */
  settled: async ({ tab }, use) =>
    use(() =>
      tab.evaluate(async () => {
        await until(() => !$("[data-loading]"));
        return {
          rows: $$("#list > :not(template, [data-part])").map((row) => row.textContent),
          message: $("[data-part=message]")?.textContent ?? "",
        };
      }),
    ),
});
