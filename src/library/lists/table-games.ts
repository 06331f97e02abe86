import { inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import { FormatError } from '../formats/format-error.ts';
import { hasAdultTheme, hiddenBecause, ownedGame } from '../reading/owned-game.ts';
import { dateReader, isInstalled } from './cell-values.ts';
import { FOREIGN_HEADINGS } from './headings.ts';
import { isHiddenRow, warnOfUnreadMarks } from './hidden-marks.ts';
import { whyNotOwned } from './ownership.ts';
import { playtimeReader } from './playtime.ts';
import { copiesReader } from './store-copies.ts';
import type { Row, Table } from './table.ts';
import { checkTitleColumn } from './title-check.ts';

const SUM_ROW = /^(grand |sub)?totals?:?$/i;
const RULE = /^[-=:\s]{3,}$/;
const GAME_COLUMNS = ['store', 'sources', 'steamId', 'hours', 'playtime', 'installed'] as const;

/** The games of an export or a spreadsheet: one for each store that a row names. */
export async function tableGames(table: Table): Promise<OwnedGame[]> {
  checkIsOfGames(table);
  const rows = await inSlices(table.rows, (row) => (isEntry(table, row) ? row : []));
  checkTitleColumn(
    rows.map((row) => ({ line: row.line, text: table.cell(row, 'title') })),
    table.findings,
  );
  warnOfUnreadMarks(table);

  const date = dateReader(rows.map((row) => table.cell(row, 'lastPlayed')));
  const playtime = playtimeReader(table);
  const copies = copiesReader(table);
  return inSlices(rows, (row) => {
    const name = table.cell(row, 'title');
    const reason = whyNotOwned(table, row);
    if (reason) return table.findings.leaveOut(name, reason);
    const game = {
      name,
      playtimeMinutes: playtime(row),
      lastPlayed: table.value(
        row,
        'lastPlayed',
        date,
        'Write dates year first, such as 2024-01-31.',
      ),
      installed: table.value(row, 'installed', isInstalled, 'Write yes or no.'),
      imageUrl: table.cell(row, 'cover'),
      startsHidden: hiddenBecause({
        hidden: isHiddenRow(table, row),
        adult: hasAdultTheme(table.cell(row, 'themes')),
      }),
    };
    return copies(row).map((copy) => ownedGame({ ...game, ...copy }));
  });
}

/** "Name" and "Title" head many tables that are not about games. */
function checkIsOfGames(table: Table): void {
  const foreign = table.header.cells.find(FOREIGN_HEADINGS.has);
  const saysGames =
    !/^(name|title)$/i.test(table.cell(table.header, 'title')) ||
    GAME_COLUMNS.some((column) => table.has(column));
  if (foreign === undefined || saysGames) return;
  throw new FormatError(
    `it has a column "${foreign}", so it does not seem to be a table of games`,
    'If it is one, head the column of titles with Game.',
  );
}

function isEntry(table: Table, row: Row): boolean {
  const headings = table.header.cells;
  if (row.cells.slice(headings.length).some(Boolean)) {
    table.findings.doubt(
      row.line,
      'the row has more cells than the header, so it was left out',
      'Put quotation marks around a title that has the separator in it.',
    );
    return false;
  }
  const repeatsHeader = headings.every((heading, index) => heading === (row.cells[index] ?? ''));
  const title = table.cell(row, 'title');
  if (title.includes('\n')) {
    table.findings.doubt(
      row.line,
      'a title runs over several lines',
      'Check the quotation marks around it.',
    );
  }
  return title !== '' && !repeatsHeader && !SUM_ROW.test(title) && !RULE.test(title);
}
