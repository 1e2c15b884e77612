// Written against the API of 0.2.0, and never to be changed. It gives a log of what it saw.

const find = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const next = (type) => new Promise((heard) => document.addEventListener(type, ({ detail }) => heard(detail), { once: true }));
const shown = (selector) => all(selector).filter((element) => element.checkVisibility()).map((element) => element.textContent.trim()).join();

async function until(condition) {
  const deadline = performance.now() + 5000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`This never held: ${condition}`);
    await new Promise(requestAnimationFrame);
  }
}

/** For each module: its markup, and a use of it that logs what it sees and returns its controllers. */
const uses = {
  tabs: [
    `<div data-layout="tabs"><details name="t" open><summary>A</summary><p>a</p></details><details name="t"><summary>B</summary><p>b</p></details></div>`,
    async ({ tabs }, log) => {
      const controller = tabs(find("div"));
      log(tabs(find("div")) === controller);
      for (const [from, key] of [[0, "ArrowRight"], [1, "Home"]]) {
        const changed = next("tabs:change");
        all("summary")[from].focus();
        all("summary")[from].dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
        const { index, panel } = await changed;
        log(index, panel.open, panel.lastElementChild.textContent, document.activeElement.textContent);
      }
      return [controller];
    },
  ],
  toc: [
    `<nav role="doc-toc"><ol><li><a href="#one">One</a></li><li><a href="#two">Two</a></li></ol></nav><h2 id="one">One</h2><p style="height: 200vh">a</p><h2 id="two">Two</h2><p style="height: 200vh">b</p>`,
    async ({ toc }, log) => {
      const controller = toc(find("nav"));
      for (const id of ["#two", "#one"]) {
        find(id).scrollIntoView({ behavior: "instant" });
        await until(() => find("[aria-current]")?.hash === id);
        log(shown("[aria-current]"), find("[aria-current]").getAttribute("aria-current"));
      }
      return [controller];
    },
  ],
  menu: [
    `<button popovertarget="m">Actions</button><menu id="m" popover=""><li><button>Rename</button></li></menu>`,
    async ({ menu }, log) => {
      const controller = menu(find("menu"));
      find("button").click();
      log(find("menu").matches(":popover-open"));
      find("menu button").click();
      await until(() => !find("menu").matches(":popover-open"));
      log(shown("button"));
      return [controller];
    },
  ],
  copy: [
    `<div><pre>npm test</pre></div>`,
    async ({ copy }, log) => {
      const controller = copy(find("div"), { labelCopy: "Take" });
      const label = () => find("button").getAttribute("aria-label") ?? find("button").textContent;
      log(all("button").length, find("button").dataset.part, label());
      controller.update({ labelCopy: null });
      log(label());
      return [controller];
    },
  ],
  "theme-toggle": [
    `<button></button>`,
    async ({ themeToggle }, log) => {
      const controller = themeToggle(find("button"), { labelDark: "Night" });
      log(controller.theme);
      for (let press = 0; press < 3; press++) {
        const changed = next("theme-toggle:change");
        find("button").click();
        log((await changed).theme, controller.theme, find("button").title, document.documentElement.getAttribute("data-theme"), localStorage.getItem("plainweave-theme"));
      }
      return [controller];
    },
  ],
  scroller: [
    `<pre>${"wide ".repeat(200)}</pre>`,
    async ({ scroller }, log) => {
      const controller = scroller(find("pre"));
      await until(() => find("pre").hasAttribute("tabindex"));
      log(find("pre").tabIndex);
      return [controller];
    },
  ],
  lightbox: [
    `<div>${["coast", "lake"].map((name) => `<a href="/0.2.0/examples/images/${name}.svg">${name}</a>`).join("")}</div>`,
    async ({ lightbox }, log) => {
      const controller = lightbox(find("div"), { labelPictures: "Views" });
      const opened = next("lightbox:open");
      controller.open(1);
      const { index, link } = await opened;
      log(index, link.textContent, find("dialog").matches(":modal"), find("[aria-label=Views]") !== null);
      const closed = next("lightbox:close");
      controller.close();
      log(await closed, find("dialog[open]"));
      return [controller];
    },
  ],
  number: [
    `<data value="1234.5">many</data>`,
    async ({ number }, log) => {
      const controller = number(find("data"), { format: "currency", currency: "EUR" });
      log(shown("data"));
      for (const options of [{ digits: 0 }, { format: "percent" }, { format: "compact", digits: null }, { format: "bytes" }, { format: "number" }]) {
        controller.update(options);
        log(shown("data").replace(/\s/g, " "));
      }
      return [controller];
    },
  ],
  filter: [
    `<input type="search" aria-label="Search"><select aria-label="Order"><option value="">As listed</option><option value="-price">Dearest</option></select><output></output><ul id="l"><li data-price="22">Mug</li><li data-price="38">Jug</li><li data-price="140">Vase</li></ul>`,
    async ({ filter }, log) => {
      const controllers = [filter(find("ul"), { pageSize: 2 }), filter(find("input"), { filter: "l" }), filter(find("select"), { sort: "l" }), filter(find("output"), { count: "l" })];
      await until(() => find("output").textContent);
      log(shown("#l > li"), shown("output"));
      for (const [control, value] of [["select", "-price"], ["input", "mug"], ["input", ""], ["select", ""]]) {
        const changed = next("filter:change");
        find(control).value = value;
        for (const type of ["input", "change"]) find(control).dispatchEvent(new Event(type, { bubbles: true }));
        const { shown: count, matched, total, page } = await changed;
        log(count, matched, total, page, shown("#l > [data-price]"));
      }
      return controllers;
    },
  ],
  "card-list": [
    `<ul><template><li><b data-field="Name"></b> <data data-format="currency" data-currency="EUR" data-field="Price"></data></li></template><li>Wait</li></ul>`,
    async ({ cardList }, log) => {
      const rendered = next("card-list:rendered");
      const controller = cardList(find("ul"), { items: [{ Name: "Mug", Price: 22.5 }] });
      log((await rendered).count, shown("b"), find("data").value);
      controller.update({ items: null, src: "/0.2.0/examples/data/deploys.jsonl" });
      await controller.reload();
      log(controller.getItems().length);
      return [controller];
    },
  ],
  time: [
    `<time datetime="2031-05-04T21:10Z">Then</time>`,
    async ({ time }, log) => {
      const controller = time(find("time"), { format: "date", timeZone: "Asia/Tokyo" });
      log(shown("time"));
      controller.update({ timeZone: "UTC" });
      log(shown("time"));
      return [controller];
    },
  ],
};

export const modules = Object.keys(uses);

/** Each module is in a folder of its own name, with no other file. */
export async function program(folder) {
  const seen = {};
  for (const [name, [markup, use]] of Object.entries(uses)) {
    document.body.innerHTML = markup;
    const before = document.body.innerHTML;
    const lines = [];
    const controllers = await use(await import(`${folder}/${name}/${name}.js`), (...values) => lines.push(values.map(String).join(" | ")));
    for (const controller of controllers) controller.destroy();
    seen[name] = [...lines, `markup given back: ${document.body.innerHTML === before}`];
  }
  return seen;
}
