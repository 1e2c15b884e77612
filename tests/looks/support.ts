import { accents, lookUses } from "../../js/vocabulary/looks.ts";

export const lookNames = Object.keys(lookUses);
export { accents };

const text = `<h2>Title</h2><p>Text <a href="#">link</a> <code>code</code> <mark>mark</mark></p>
  <p data-text="muted">Muted</p><p data-text="eyebrow">Eyebrow</p><p data-text="accent">Accent</p>
  <p><span data-change="up">1%</span> <span data-change="up bad">2%</span> <span data-avatar>AB</span>
  <mark data-status="danger">Badge</mark> <mark data-variant="quiet">Tag</mark> <mark data-variant="solid">Count</mark> <mark data-accent="amber">Kind</mark></p>
  <button>Solid</button> <button data-variant="outline">Outline</button>
  <label>Field <input value="a" aria-invalid="true"><small>Hint</small></label>
  <pre><code><span class="token keyword">if</span> <span class="token string">a</span> <span class="token comment">b</span></code></pre>
  <table><thead><tr><th>Head<tbody><tr data-status="danger"><td>Cell<tr data-accent="green"><td><a href="#">Cell</a></table>`;

/** Text on each ground that a look has. */
export const everything = `<header><a href="#">Name</a><nav><a href="#">Link</a></nav></header><main>${text}
  <aside data-status="warning">${text}</aside>
  ${["outline", "quiet", "solid"].map((variant) => `<section data-variant="${variant}">${text}</section>`).join("")}
  <article data-variant="outline" data-accent="orange">${text}</article>
  <article data-variant="solid" data-accent="teal">${text}</article>
  <section data-bleed data-variant="solid"><dl data-layout="stats"><div><dt>Label<dd>1<dd><span data-change="down">3</span></div></dl></section>
  <dl data-layout="stats"><div data-accent="pink"><dt>Label<dd>1<dd>Note</div></dl>
  <ol data-layout="timeline"><li data-accent="blue"><time>Day</time><article>Entry</article></ol>
  <div data-layout="tabs"><details open><summary>Tab</summary></details></div></main><footer>Foot</footer>`;
