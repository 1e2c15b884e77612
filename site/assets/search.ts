import { cardList } from "../../js/patterns/card-list/index.ts";
import { find } from "./find.ts";

interface Pagefind {
  options(options: { baseUrl: string }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<object> }[] }>;
}

const field = find(HTMLInputElement, "#finder input");
const results = find(HTMLElement, "#results");
const root = new URL("../", import.meta.url);

const engine = (import(`${root.href}pagefind/pagefind.js`) as Promise<Pagefind>).then(
  async (pagefind) => {
    await pagefind.options({ baseUrl: root.pathname });
    return pagefind;
  },
);

async function search(): Promise<void> {
  const query = field.value;
  history.replaceState(null, "", `?${new URLSearchParams({ q: query }).toString()}`);
  const found = await (await engine).search(query);
  const pages = await Promise.all(found.results.slice(0, 12).map((result) => result.data()));
  // The reader has typed on, and a later search will show its own results.
  if (query !== field.value) return;
  results.hidden = !query.trim();
  cardList(results).setItems(pages);
}

field.value = new URLSearchParams(location.search).get("q") ?? "";
field.addEventListener("input", () => void search());
void search();
