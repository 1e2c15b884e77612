// Splits text into rows of cells, as RFC 4180 says, and forgives stray quotes. Its lines must end in "\n".

export interface Split {
  rows: string[][];
  /** The offset of a quote that is never closed. Its cell runs to the end of the text. */
  unclosedAt: number | undefined;
}

/** Removes spare spaces, and the ="007" or '007 with which Excel is kept from dropping zeros. */
const tidy = (cell: string): string => cell.trim().replace(/^="(.*)"$|^'(?=\d+$)/s, "$1");

/** Leaves out empty rows, and stops once it has more than `mostRows`. */
export function splitRows(text: string, separator: string, mostRows: number): Split {
  let offset = 0;
  let unclosedAt: number | undefined;

  const endsCell = (at: number): boolean =>
    at >= text.length || text[at] === separator || text[at] === "\n";

  function readPlainCell(): string {
    const start = offset;
    while (!endsCell(offset)) offset++;
    return text.slice(start, offset);
  }

  function skipSpaces(): void {
    while (!endsCell(offset) && /\s/.test(text.charAt(offset))) offset++;
  }

  /** A quote closes the cell only if the cell ends there. Any other is part of the text. */
  function readQuotedCell(): string {
    const start = offset + 1;
    for (let quote = text.indexOf('"', start); quote >= 0; quote = text.indexOf('"', offset)) {
      const isDoubled = text[quote + 1] === '"';
      offset = quote + (isDoubled ? 2 : 1);
      if (isDoubled) continue;
      skipSpaces();
      if (endsCell(offset)) return text.slice(start, quote).replaceAll('""', '"');
    }
    unclosedAt = start - 1;
    offset = text.length;
    return text.slice(start);
  }

  function readRow(): string[] {
    const row: string[] = [];
    let hasMore = true;
    while (hasMore) {
      row.push(tidy(text[offset] === '"' ? readQuotedCell() : readPlainCell()));
      hasMore = text[offset] === separator;
      offset++;
    }
    return row;
  }

  const rows: string[][] = [];
  while (offset < text.length && rows.length <= mostRows) {
    const row = readRow();
    if (row.some(Boolean)) rows.push(row);
  }
  return { rows, unclosedAt };
}
