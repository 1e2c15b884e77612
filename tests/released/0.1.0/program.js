// Written against the API of 0.1.0, and never to be changed. It gives a log of what it saw.

export async function program(folder) {
  const [{ reel }, { cardList }, { slideAccept }, { scrollSafe }, { time }] = await Promise.all(
    ["reel", "card-list", "slide-accept", "scroll-safe", "time"].map((name) => import(`${folder}/${name}.js`)),
  );
  document.body.innerHTML = `<div id="reel" data-layout="reel deck"><p>a</p><p>b</p><p>c</p><p>d</p></div><button commandfor="reel" command="--prev">Back</button>
    <ul><template><li data-field="name" data-field-attr="title: id"></li></template><li>Wait</li></ul>
    <slide-accept label="Go"></slide-accept><input id="level" type="range"><output for="level"></output><time datetime="2031-05">Then</time>`;
  const find = (selector) => document.querySelector(selector);
  const before = document.body.innerHTML;
  const log = [];
  for (const type of ["reel:ready", "reel:before-change", "reel:change", "reel:settle", "reel:update", "reel:destroy", "card-list:rendered"]) {
    document.addEventListener(type, ({ detail }) => log.push(`${type} ${detail.index ?? detail.count}`));
  }

  const gallery = reel(find("#reel"), { loop: true, controls: true, duration: 0, easing: "back" });
  const removeTrait = gallery.use(({ items }) => () => log.push(`trait ${items.length}`));
  await Promise.resolve();
  await gallery.prev();
  await gallery.by(2, { duration: 20, easing: (share) => share });
  find("[commandfor]").click();
  log.push(gallery.index, gallery.item.textContent, gallery.atStart, gallery.options.snap, find("#reel").nextElementSibling.dataset.part);
  gallery.update({ effect: "cube", autoplay: "99s" });
  log.push(gallery.playing, getComputedStyle(gallery.item).position, reel(find("#reel")) === gallery);
  removeTrait();

  const list = cardList(find("ul"));
  list.setItems([{ id: 1, name: "Mug" }, { id: 2, name: "Jug" }]);
  log.push([...document.querySelectorAll("li")].map((row) => row.title + row.textContent).join(), list.getItems().length);

  const others = [slideAccept(find("slide-accept"), { threshold: 50 }), scrollSafe(find("#level")), time(find("time"), { format: "date" })];
  find("#level").value = "12";
  log.push(find("slide-accept").activated, find(".slide-track").textContent, find("output").value, find("time").textContent);

  for (const controller of [gallery, list, ...others]) controller.destroy();
  log.push(document.body.innerHTML === before);
  return log;
}
