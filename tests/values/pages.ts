// Lists whose values were once misread, with what each row must show and what must be warned of.

export interface Case {
  html: string;
  rows: string[];
  warnings: string[];
}

const list = (csv: string, template: string, attributes = "") =>
  `<script type="text/csv" id="data">\n${csv}\n</script>
  <ul id="list" data-src="#data" data-currency="EUR" ${attributes}><template><li>${template}</li></template></ul>`;

const german = (html: string) => `<div lang="de">${html}</div>`;
const price = '<data value="0" data-format="currency" data-field="price"></data>';
const link = '<a data-field-attr="href: /p/{code}/" data-field="name"></a>';

export const cases: Record<string, Case> = {
  "German prices with a gap": {
    html: german(list("name;price\na;1.200\nb;auf Anfrage\nc;2.400", price)),
    rows: ["1.200,00 €", "auf Anfrage", "2.400,00 €"],
    warnings: [],
  },
  "German prices with their sign, between commas": {
    html: german(list("name,price\na,1.200 €\nb,15k €\nc,<5 €", price)),
    rows: ["1.200,00 €", "15.000,00 €", "<5 €"],
    warnings: ['"<5 €"'],
  },
  "a file from another country than the page": {
    html: german(list("name,price\na,1.200\nb,900", price)),
    rows: ["1.200", "900"],
    warnings: ['Add lang="de" to the list for thousands'],
  },
  "German prices as strings of JSON": {
    html: german(
      `<ul id="list" data-currency="EUR" data-items='[{"price":"1.200"},{"price":"12.50"},{"price":1200}]'><template><li>${price}</li></template></ul>`,
    ),
    rows: ["1.200", "12,50 €", "1.200,00 €"],
    warnings: ["with no quotes"],
  },
  "the same file, with the line that settles it": {
    html: list("name,price\na,1.200\nb,900", price, 'lang="de"'),
    rows: ["1.200,00 €", "900,00 €"],
    warnings: [],
  },
  "a value that is bound by name, among more words than figures": {
    html: german(
      list(
        "name;price\na;1.200\nb;bald\nc;aus",
        price.replace(">", ' data-field-attr="value: price">'),
      ),
    ),
    rows: ["1.200,00 €", "bald", "aus"],
    warnings: [],
  },
  "three decimals that the column shows": {
    html: german(list("name;price\na;1,125 €\nb;2,5 €", price.replace(">", ' data-digits="3">'))),
    rows: ["1,125 €", "2,500 €"],
    warnings: [],
  },
  "another currency's sign": {
    html: list("name,price\na,$12\nb,€12\nc,-0.001", price),
    rows: ["$12", "€12.00", "€0.00"],
    warnings: ['keeps its own "$"'],
  },
  "codes that look like numbers": {
    html: german(
      list("name;code\na;10.100\nb;", `${link} <b data-field="code" data-format="text"></b>`),
    ),
    rows: ["a 10.100 /p/10.100/", "b"],
    warnings: ['"code" is empty'],
  },
  "codes that look like dates": {
    html: list("name;code\na;10-02-14\nb;13/04/2031", link, 'lang="nl"'),
    rows: ["a /p/10-02-14/", "b /p/13%2F04%2F2031/"],
    warnings: [],
  },
  "a doubtful column that is wanted only as text": {
    html: list("name,code\na,03/04/2031", '<b data-field="code" data-format="text"></b>'),
    rows: ["03/04/2031"],
    warnings: [],
  },
  "dates that can be read two ways": {
    html: list("name,on\na,03/04/2031", '<time data-field="on" data-format="date"></time>'),
    rows: ["03/04/2031"],
    warnings: ['lang="en-GB"'],
  },
  "a header with no name for the notes": {
    html: list("name;price;size\na;1,5;S;new\nb;2,5;M;old", `<b data-field="name"></b> ${price}`),
    rows: ["a €1.50", "b €2.50"],
    warnings: ["more cells than the header"],
  },
  "yes and no": {
    html: list(
      "name,sold,land\na,Yes,NO\nb,No,SE\nc,nein,DK\nd,N,FI\ne,n/a,IS",
      '<b data-field-if="sold">sold</b> <i data-field-if="land" data-field="land"></i>',
    ),
    rows: ["sold NO", "SE", "DK", "FI", "IS"],
    warnings: [],
  },
  "dates that programs print": {
    html: `<ul id="list" lang="en-US" data-items='["2031-05-04 21:10:00,123", "2031/04/13"]'>
      <template><li><time data-field="." data-format="date"></time></li></template></ul>`,
    rows: ["May 4, 2031", "Apr 13, 2031"],
    warnings: [],
  },
};
