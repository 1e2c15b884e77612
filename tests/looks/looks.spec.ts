import { violationsInBothThemes } from "../support/axe.ts";
import { chromiumOnly, chromiumShared, expect, test } from "../support/test.ts";
import { accents, everything, lookNames } from "./support.ts";

const setRoot = (attributes) => void Object.assign($("html").dataset, attributes);

for (const look of lookNames) {
  test(`${look} is at AA with each accent, in light and dark`, async ({ open, tab }) => {
    await open(everything);
    const faint = await tab.evaluate(
      ([name, all]) => {
        const root = $("html");
        const texts = $$("body *").filter(
          (each) =>
            each.matches("input") ||
            (each.firstChild instanceof Text && each.firstChild.data.trim()),
        );
        root.dataset.look = name;
        return [undefined, ...all].flatMap((accent) =>
          ["light", "dark"].flatMap((theme) => {
            if (accent) root.dataset.accent = accent;
            root.dataset.theme = theme;
            return texts
              .filter((each) => contrast(each) < 4.5)
              .map(
                (each) =>
                  `${accent} ${theme} ${contrast(each).toFixed(1)} ${each.closest("main > *, body > *").cloneNode().outerHTML} ${each.outerHTML.slice(0, 40)}`,
              );
          }),
        );
      },
      [look, accents] as const,
    );
    expect(faint).toEqual([]);
  });

  test(`${look} passes axe`, chromiumShared, async ({ open, tab }) => {
    await open(everything.replaceAll('href="#"', 'href="#top"'));
    await tab.evaluate(setRoot, { look });
    expect(await violationsInBothThemes(tab)).toEqual([]);
  });

  test(`${look} fits a long German heading into 320 px`, async ({ open, tab }) => {
    const title = "Kraftfahrzeughaftpflichtversicherung für Geschäftsführerinnen";
    await open(
      `<header><a href="#">${title}</a><nav><a href="#">Datenschutzerklärung</a></nav></header>
      <main lang="de"><hgroup><h1 data-text="display">${title}</h1><p>${title}</p></hgroup><h2>${title}</h2>
      <div data-layout="grid"><article><h3>${title}</h3><button>${title}</button></article></div>
      <dl data-layout="stats"><div><dt>${title}<dd>1.234.567 €</div></dl></main>`,
      { width: 320 },
    );
    await tab.evaluate(setRoot, { look });
    const spilt = () =>
      $$("h1, h2, h3, dt, dd, button")
        .filter((each) => textBox(each).right > box(each).right + 1)
        .map((each) => each.localName);
    expect([await tab.evaluate(() => sidewaysScroll()), await tab.evaluate(spilt)]).toEqual([
      0,
      [],
    ]);
  });

  test(
    `${look} prints dark on white, also from a dark theme`,
    chromiumOnly,
    async ({ open, tab }) => {
      await open('<p>a</p><article data-variant="outline">b</article>');
      await tab.evaluate(setRoot, { look, accent: "red", theme: "dark" });
      await tab.emulateMedia({ media: "print" });
      const seen = await tab.evaluate(() => ({
        grounds: ["html", "article"].map((each) => rgb("white", css(each).backgroundColor)),
        picture: css("html").backgroundImage,
        isDark: contrast("p") > 12,
      }));
      expect(seen).toEqual({
        grounds: [
          [255, 255, 255],
          [255, 255, 255],
        ],
        picture: "none",
        isDark: true,
      });
    },
  );
}

/** Runs in the page. */
const stylesInside = () =>
  $$("#inner *").map((each) => {
    const {
      font,
      color,
      backgroundColor,
      border,
      borderRadius,
      padding,
      letterSpacing,
      textTransform,
      textAlign,
      boxShadow,
    } = css(each);
    return [
      font,
      color,
      backgroundColor,
      border,
      borderRadius,
      padding,
      letterSpacing,
      textTransform,
      textAlign,
      boxShadow,
    ].join();
  });

test("a look takes nothing from the look around it, and no two are alike", async ({
  open,
  tab,
}) => {
  await open(`<div id="inner">${everything.replaceAll("data-bleed", "")}</div>`);
  const alone = new Set();
  for (const inner of lookNames) {
    await tab.evaluate((look) => {
      delete $("html").dataset.look;
      $("#inner").dataset.look = look;
    }, inner);
    const expected = await tab.evaluate(stylesInside);
    alone.add(expected.join());
    for (const look of lookNames) {
      await tab.evaluate(setRoot, { look });
      expect(await tab.evaluate(stylesInside), `${inner} in ${look}`).toEqual(expected);
    }
  }
  expect(alone.size).toBe(lookNames.length);
});

test("compact and mono combine with each look, and an author's token wins", async ({
  open,
  tab,
}) => {
  await open('<h1>a</h1><article data-variant="outline">b</article>', {
    style: ":root { --pw-radius: 2px }",
  });
  const measure = () => [
    Number.parseFloat(css("body").fontSize),
    box("article").height,
    /mono/i.test(css("h1").fontFamily),
    css("article").borderTopLeftRadius,
  ];
  for (const look of lookNames) {
    await tab.evaluate(setRoot, { look });
    const [size, height] = await tab.evaluate(measure);
    await tab.evaluate(setRoot, { look: `COMPACT ${look} mono` });
    const [smaller, shorter, ...rest] = await tab.evaluate(measure);
    expect([smaller < size, shorter < height, ...rest], look).toEqual([true, true, true, "3px"]);
  }
});

test("Arabic, Chinese and Hindi get no tracking, capitals or italics, and taller lines", async ({
  open,
  tab,
}) => {
  const titles = { ar: "مرحبا بالعالم", "zh-Hans": "你好世界", hi: "नमस्ते दुनिया" };
  await open(
    Object.entries(titles)
      .map(
        ([lang, title]) =>
          `<hgroup lang="${lang}"><p data-text="eyebrow">${title}</p><h1>${title}</h1><p>${title}</p></hgroup><h2>a <span lang="${lang}">${title}</span></h2>`,
      )
      .join(""),
  );
  for (const look of lookNames) {
    await tab.evaluate(setRoot, { look });
    const seen = await tab.evaluate(() => ({
      tracked: $$("hgroup > *, span").filter((each) => Number.parseFloat(css(each).letterSpacing))
        .length,
      styles: [
        ...new Set(
          $$("hgroup > *").map((each) => `${css(each).textTransform} ${css(each).fontStyle}`),
        ),
      ],
      isRoomy: $$("h1").every(
        (each) =>
          Number.parseFloat(css(each).lineHeight) > Number.parseFloat(css(each).fontSize) * 1.2,
      ),
    }));
    expect(seen, look).toEqual({ tracked: 0, styles: ["none normal"], isRoomy: true });
  }
});

test("a brand's accent keeps its hue in links, and shows on a dark page", async ({ open, tab }) => {
  await open(`<p style="--pw-accent: #e4572e"><a href="#">a</a></p>
    <ol data-theme="dark" data-layout="timeline" style="--pw-accent: #0a1f44"><li><a href="#">a</a></ol>
    <p style="--pw-link: rgb(1, 2, 3); --pw-on-accent: rgb(4, 5, 6)"><a id="own" href="#">a</a><button>b</button></p>`);
  const seen = await tab.evaluate(() => {
    const hue = (colour) => {
      const [red, green, blue] = rgb(colour);
      return (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
    };
    return {
      turns: [hue(css("p a").color) - hue("#e4572e"), hue(css("li a").color) - hue("#0a1f44")],
      areRead: ["p a", "li a"].map((link) => contrast(link) >= 4.5),
      dot: rgb(css("li", "::before").backgroundColor).join() === rgb(css("li a").color).join(),
      own: [css("#own").color, css("button").color],
    };
  });
  expect(seen.turns).toBeNear([0, 0], 10);
  expect(seen).toMatchObject({
    areRead: [true, true],
    dot: true,
    own: ["rgb(1, 2, 3)", "rgb(4, 5, 6)"],
  });
});

test("a solid band is deep in dark", chromiumShared, async ({ open, tab }) => {
  await open('<section data-bleed data-variant="solid">a</section>');
  for (const look of ["", ...lookNames.filter((name) => name !== "bold")]) {
    await tab.evaluate(setRoot, { look, theme: "dark" });
    const channels = await tab.evaluate(() => rgb(css("section").backgroundColor));
    expect(channels.reduce((sum, value) => sum + value) / 3, look).toBeLessThan(90);
  }
});
