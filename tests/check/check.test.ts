import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { introduction, primer } from "../../js/vocabulary/primer.ts";
import { findExamples } from "../../site/_config/examples.ts";
import { fromRoot } from "../support/paths.ts";

const { check } = await import(fromRoot("dist/check.js"));
const messages = (html) => check(html).map(({ message }) => message);
const withWarnings = (html) => check(html, { warnings: true }).map(({ message }) => message);
const list = (row: string, attributes = 'data-src="a.json"') =>
  `<ul ${attributes}><template>${row}</template></ul>`;
const reel = (attributes: string) => `<div id="r" data-layout="reel" ${attributes}><p>a<p>b</div>`;

const mistakes = [
  ['<ul data-scr="a.json"><template><li data-field="a"></template>', "Write data-src"],
  ['<ol data-layout="timelines" data-gap="s">', 'Write "timeline"'],
  ['<div data-layout="carousel">', 'Write "reel"'],
  ['<div data-layout="banana">', "Use one of: timeline, reel"],
  ['<div data-layout="reel,deck">', '"reel deck"'],
  ['<div data-layout="deck">', 'Write "reel deck"'],
  ['<div data-layout="reel horizontal">', "does nothing on a reel"],
  ['<div data-layout="grid stack">', "one layout"],
  ['<div data-layuot="grid">', "Write data-layout"],
  ['<div layout="grid">', "with data- in front"],
  ['<div data-layout="grid" data-gap="large">', 'Write "l"'],
  ['<div data-layout="grid" data-gap="20px">', "--pw-gap"],
  ['<div data-layout="grid" data-cols="3">', "Write data-columns"],
  ['<div data-layout="grid" data-loop>', 'It belongs on data-layout="reel"'],
  ['<ol data-layout="timeline" data-controls>', "timeline horizontal"],
  ['<div data-gap="s">', "does nothing here"],
  ['<div style="--pw-gap: 1px">', "isn't inherited"],
  ["<style>:root { --pw-primary: red }</style>", "Write --pw-accent"],
  ['<aside data-status="error">', 'Write "danger"'],
  ['<article data-status="info">', "a timeline entry"],
  ['<button data-variant="ghost">', 'Write "quiet"'],
  ['<html data-theme="drak">', 'Write "dark"'],
  [reel("data-infinite"), "Write data-loop"],
  [reel('data-loop="no"'), '"false" to turn it off'],
  [reel('data-effect="flip3d y"'), 'Write "cube y"'],
  [reel('data-effect="fade x"'), "modifiers that the look takes"],
  [reel('data-autoplay="fast"'), "a duration"],
  [reel('data-easing="springy"'), "a CSS easing"],
  [reel('data-friction="2"'), "from 0.01 to 1"],
  [reel('data-wheel-speed="2"'), "without data-wheel"],
  [reel('data-start="2"'), "last item is 1"],
  [`${reel("")}<button commandfor="q" command="--next">`, 'No element has the id "q"'],
  [`${reel("")}<button commandfor="r" command="next">`, "--prev, --next"],
  [`${reel("")}<button commandfor="r" command="--go" value="2">`, "from 0 to 1"],
  ['<ul data-layout="grid"><article></article></ul>', "in an <li>"],
  ['<ol data-layout="timeline"><li><article></article><time>Now</time>', "first child"],
  ['<time data-format="date" datetime="04/05/2031">', "not a date"],
  ['<time data-format="duration" datetime="2031">', "not a duration"],
  ['<ul data-src="a.json"><li></ul>', "needs a <template>"],
  [list('<li data-field="a">', ""), "no data"],
  [list("<div></div>"), "must be <li>"],
  [list('<li data-field="price * 2">'), "not a path"],
  [list('<li data-feild="a">'), "Write data-field"],
  [list("<li>{{ name }}"), "no braces"],
  [list('<li data-field-attr="href">'), "as pairs"],
  [list('<li data-field-attr="onclick: a">'), "never put"],
  [list("<li>", `data-items="[{a: 1}]"`), "can't be read"],
  [list('<li data-field="nmae">', `data-items='[{"name": 1}]'`), 'Write "name"'],
  [list('<li><img data-field="photo">'), '"src: photo"'],
  ['<input type="range" data-ticks="0 5">', "an input with data-scroll-safe"],
  ['<button data-variant="danger">', 'data-status="danger"'],
  ['<div data-layout="sidebar"><p><p><p>', "two children"],
  ['<input type="text" data-scroll-safe>', 'type="range"'],
  ['<input type="range" data-scroll-safe list="gone">', "No element has the id"],
  ["<button data-slide-accept>", "around the button"],
  ['<slide-accept threshold="200">', "from 1 to 100"],
  [`<!doctype html>${reel("data-loop")}<script type="application/json">{}</script>`, "loads none"],
  ['<script src="dist/auto.js"></script>', 'type="module"'],
  ["<div>".repeat(513), "512 deep"],
];

test("each mistake gets one message that says what to write", () => {
  for (const [html, advice] of mistakes)
    expect.soft(messages(html), html.slice(0, 99)).toEqual([expect.stringContaining(advice)]);
});

test("other libraries, loose spelling and placeholders get none", () => {
  const fine = [
    '<div class="fb-like" data-layout="button_count" data-size="large">',
    '<div class="swiper" data-autoplay="true" data-effect="fade" data-loop>',
    '<img data-src="a.png" data-key="1"><th data-field="id" data-align="center" data-sortable>',
    '<html data-theme="coffee"><button class="btn" data-variant="primary" data-status="open" data-bs-toggle="modal">',
    '<ul data-layout="grid" data-testid="a" data-side="top" data-state="open" data-controller="list" hx-get="/a">',
    '<div DATA-LAYOUT=" Deck  REEL " data-loop="OFF" data-duration=".4 s" data-controls="dots arrows" data-autoplay><p data-drag="off">',
    '<div data-layout="{{ kind }}" data-gap="{{ gap }}">',
    '<!doctype html><div data-layout="reel" data-snap="center" data-loop="false">',
    "<div>".repeat(512),
  ];
  for (const html of fine) expect.soft(messages(html), html.slice(0, 99)).toEqual([]);
});

test("the site's examples and those in llms.txt are clean", () => {
  const examples = [
    ...findExamples().map(({ markup }) => `${markup}<script src="plainweave.js"></script>`),
    ...Object.values(primer).map(({ example }) => example),
    introduction.split("```")[1],
  ];
  expect(examples.flatMap(withWarnings)).toEqual([]);
});

test("every encoding and line ending gives the same place and message", () => {
  const text = '<UL>\n<LI>é€\n<LI>é <P Data-Layout="grïd€">';
  const expected = [
    { line: 3, column: 10, message: expect.stringContaining('"grïd€"'), rule: "layout" },
  ];
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  const ansi = Buffer.from(text.replaceAll("€", "\x80"), "latin1");
  const declared = Buffer.from(
    `<meta charset=iso-8859-15>${text.replaceAll("€", "\xa4")}`,
    "latin1",
  );
  const saved = [
    text,
    text.replaceAll("\n", "\r\n"),
    Buffer.from(`\uFEFF${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    ansi,
    declared,
  ];
  for (const file of saved) expect(check(file)).toEqual(expected);
});

test("no jumble of markup makes it throw", () => {
  const pieces = mistakes.slice(0, -1).flatMap(([html]) => html.split(/(?=[< ])/));
  const jumble = fc.array(
    fc.constantFrom(...pieces, "<table>", "<svg>", "<b>", "</b>", "<constructor>", ">"),
    { maxLength: 40, size: "max" },
  );
  fc.assert(
    fc.property(jumble, (parts) =>
      check(parts.join("")).every(({ line, column }) => line > 0 && column > 0),
    ),
    { seed: 7, numRuns: 400 },
  );
});

const warnings = [
  ['<slide-accept name="consent" required>', "submit button inside"],
  ['<main data-page="wide">', "It belongs on the <body>"],
  ['<body data-page="fluid">', 'Write "full"'],
  ['<p data-text="mutted">', 'Write "muted"'],
  ['<html data-look="serif">', "any of: report"],
  ['<div data-layout="stack"><p data-span="2">', 'a child of data-layout="grid"'],
  ['<div data-layout="grid"><p data-span="9">', "one of: 2"],
  ["<p data-sticky>", "a <header>"],
  ["<div><div><div><section data-bleed>", "three levels"],
  ["<div data-avatar>", "an <img>"],
  ['<div data-layout="stats">', "on a <dl>"],
  ['<dl data-layout="stats"><dt>a<dd>1</dl>', "in a <div>"],
  ['<ol data-layout="breadcrumb">', "on a <nav>"],
  ['<div data-layout="tabs"><section></section></div>', "<details name>"],
  [
    '<div data-layout="tabs"><details name="a" open></details><details></details></div>',
    "the same name",
  ],
  ['<div data-layout="tabs"><details name="a"></details></div>', "Add open"],
  ['<div data-layout="joined"><label>a <input></label></div>', "before the joined"],
  ['<header><nav id="m" popover></nav></header>', "<button popovertarget>"],
  ["<!DOCTYPE html><pre data-copy>a</pre>", "needs the script"],
  ["<!DOCTYPE html><button data-theme-toggle></button>", "needs the script"],
];

test("mistakes in the parts of a page are warnings, given only when asked for", () => {
  for (const [html, hint] of warnings) {
    expect.soft(check(html), html).toEqual([]);
    expect
      .soft(check(html, { warnings: true }), html)
      .toEqual([
        expect.objectContaining({ isWarning: true, message: expect.stringContaining(hint) }),
      ]);
  }
});

test("everyday names that other libraries use are left alone", () => {
  const theirs = [
    '<body data-page="home">',
    '<a data-page="2">',
    '<h1 data-text="Hello">',
    '<div class="a" data-sticky>',
    '<button data-copy="words">',
    '<li data-avatar="a.png">',
  ];
  expect(theirs.flatMap(withWarnings)).toEqual([]);
});

test("data is read as the script reads it, and what is new in that is a warning", () => {
  const files = {
    "a.csv": "First Name;Made\nMug;03/04/2031",
    "a.json": '[{"author":{"login":"a"}}]',
  };
  const found = (html: string) =>
    check(html, { warnings: true, read: (url) => Buffer.from(files[url]) }).map(
      ({ isWarning, message }) => `${isWarning} ${message}`,
    );
  expect(
    found(
      list(
        '<li data-field="first_name" data-field-attr="id: a{First Name}"></li>',
        'data-src="a.csv" lang="en-GB"',
      ),
    ),
  ).toEqual([]);
  expect(found(list("<li></li>", 'data-src="a.csv"'))).toEqual([
    expect.stringMatching(/^true .*which figure is the day/),
  ]);
  expect(found(list('<li data-field="author.logn"></li>'))).toEqual([
    expect.stringMatching(/^true .*"author.logn".*login/),
  ]);
  expect(
    found(
      '<input data-filter="#a"><data value="1" data-format="currency"></data><p data-time-zone="Mars">',
    ),
  ).toEqual(
    [/Leave out the #/, /data-currency/, /Europe\/Paris/].map((hint) =>
      expect.stringMatching(hint),
    ),
  );
});

test("a range that can't work gets a warning, and another library's data-match gets none", () => {
  const about = (attributes: string) => {
    const html = `<input ${attributes}><ul id="l"></ul>`;
    expect(messages(html)).toEqual([]);
    return withWarnings(html).join();
  };
  const named = 'data-filter="l" data-by="price"';
  expect(about(`type="date" ${named} data-match="MAX"`)).toBe("");
  expect(about('type="password" data-match="#first"')).toBe("");
  expect(about(`${named} data-match="min"`)).toContain("number, range, date");
  expect(about(`type="number" ${named} data-match="least"`)).toContain("is not valid");
  expect(about(`type="range" ${named} data-match="max"`)).toContain("equal to its max");
  expect(about('type="number" data-filter="l" data-match="min"')).toContain("Add data-by");
  expect(about('type="number" data-match="min"')).toContain("does nothing here");
});
