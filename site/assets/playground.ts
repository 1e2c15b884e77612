import { cardList } from "../../js/patterns/card-list/index.ts";
import { check } from "../../js/tools/check/index.ts";
import { find } from "./find.ts";

const editor = find(HTMLTextAreaElement, "#playground textarea");
const frame = find(HTMLIFrameElement, "#playground iframe");
const problems = cardList(find(HTMLElement, "#problems"));
const root = new URL("../", import.meta.url).href;
let timer = 0;

// The sandbox gives the frame no origin, and only a classic script loads from there.
const head = `<!DOCTYPE html><html lang="en"><title>Preview</title><base href="${root}demos/">
  <link rel="stylesheet" href="${root}dist/plainweave.css"><script src="${root}dist/plainweave.js"></script>`;

function show(): void {
  frame.srcdoc = head + editor.value;
  problems.setItems(check(editor.value, { warnings: true }));
}

editor.addEventListener("input", () => {
  clearTimeout(timer);
  timer = window.setTimeout(show, 250);
});
show();
