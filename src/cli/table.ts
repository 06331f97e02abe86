export type Cell = string | number;

/** Numbers are set flush right. Put names last, where their width does not matter. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const shown = (cell: Cell): string =>
    typeof cell === 'number' ? cell.toLocaleString('en') : cell;
  const lines = [header, ...rows];
  const columns = header.map((_, column) => ({
    width: lines.reduce((widest, line) => Math.max(widest, shown(line[column] ?? '').length), 0),
    numeric: rows.some((row) => typeof row[column] === 'number'),
  }));
  return lines
    .map((line) =>
      columns
        .map(({ width, numeric }, column) => {
          const cell = shown(line[column] ?? '');
          return numeric ? cell.padStart(width) : cell.padEnd(width);
        })
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
