import { expect, test } from "./support.ts";

test("the height follows the current item, keeps its minimum, and grows with a late image", async ({
  show,
  tab,
  server,
}) => {
  server.file("/tall.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="320"/>');
  const height = () => tab.evaluate(() => $("#reel").clientHeight);
  await show('data-auto-height="80" data-controls', {
    layout: "deck",
    item: (index) =>
      ['<div style="height: 250px"></div>', '<img alt="" style="display: block">'][index] ?? "",
  });
  await expect.poll(height).toBe(250);
  await tab.evaluate(() => reel.next());
  await expect.poll(height).toBe(80);
  await tab.evaluate(() => void ($("img").src = "/tall.svg"));
  await expect.poll(height).toBe(320);
  await tab.evaluate(() => reel.update({ autoHeight: false }));
  await expect.poll(() => tab.evaluate(() => box("#reel").height)).toBe(252);
});
