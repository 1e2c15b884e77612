// Finds a table's header under any titles, and a row of units under the header.

/** So many rows are enough to judge a table by. */
export const sampleRows = 60;

/** The width of a row without the empty cells at its end. */
export const widthOf = (row: string[]): number => row.findLastIndex(Boolean) + 1;

/** The most common width, and of equally common ones the widest. Titles have one cell, so that width comes last. */
export function usualWidth(rows: string[][]): number {
  const widths = rows.map(widthOf);
  const votesFor = (width: number): number =>
    width > 1 ? widths.filter((other) => other === width).length : 0;
  const [usual = 0] = widths.toSorted((a, b) => votesFor(b) - votesFor(a) || b - a);
  return usual;
}

/** At least half of its cells are filled. A row of two cells needs both. */
function isWellFilled(row: string[]): boolean {
  const width = widthOf(row);
  const filled = row.filter(Boolean).length;
  return width < 3 ? filled === width : filled * 2 >= width;
}

/** A year, or a figure with a word such as “10 km”, may well head a column. */
const isFigure = (cell: string): boolean =>
  /^\P{L}*$/u.test(cell) && /\d/.test(cell) && !/^(19|20)\d\d$/.test(cell);

/** A label such as “Saved:” starts a note, and not a header. */
const isNames = (row: string[]): boolean =>
  row.slice(0, widthOf(row)).every((cell) => cell && !isFigure(cell) && !cell.endsWith(":"));

/**
 * The index of the first row that is as wide as most are, and is well filled. If that row is data,
 * the header is a shorter one above it, which has no name for a column of notes.
 */
export function findHeader(rows: string[][]): number {
  const sample = rows.slice(0, sampleRows);
  const usual = usualWidth(sample);
  const wide = sample.findIndex((row) => widthOf(row) >= usual && isWellFilled(row));
  if (wide <= 0) return 0;
  const [first = [], ...below] = sample.slice(wide);
  const isData = first.some(isFigure);
  if (!isData && below.some((row) => row.some(isFigure))) return wide;
  // With no figures to go by, two names are more likely a title with a comma in it.
  const least = Math.max(isData ? 2 : 3, usual / 2);
  const short = sample.slice(0, wide).findIndex((row) => widthOf(row) >= least && isNames(row));
  return short < 0 ? wide : short;
}

/** Words in brackets are a unit, but figures in brackets are an accountant's negative amount. */
const unit =
  /^([([]\D*[)\]]|\p{Sc}|%|°[CF]?|EUR|USD|GBP|pcs|[kcmµ]?([gmlsVAW]|m[²³]|Wh|Hz|Pa)|min|h|km\/h|[kMG]B)$/u;

/** Whether the first of these rows has only units, each above figures. A dash stands for no unit. */
export function startsWithUnits(rows: string[][]): boolean {
  const [row = [], ...below] = rows.slice(0, sampleRows + 1);
  const isUnit = (cell: string, column: number): boolean =>
    unit.test(cell) && below.some((other) => /^[-−]?\d/.test(other[column] ?? ""));
  return (
    row.length > 1 &&
    row.some(isUnit) &&
    row.every((cell, column) => /^[-–—]?$/.test(cell) || isUnit(cell, column))
  );
}
