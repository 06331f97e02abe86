// Loaded only when a file is a zip archive, and the libraries with it.
import readSheets from 'read-excel-file/universal';
import { HOUR, MINUTE } from '../../core/base/clock.ts';
import { inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { readBytes } from '../machine/disk.ts';
import { Findings, type Reason } from '../reading/findings.ts';
import { headlessTable } from './headless-table.ts';
import { checkAreTitles } from './title-check.ts';
import { gamesUnder } from './sections.ts';
import { tableGames } from './table-games.ts';
import { Table, type Row } from './table.ts';
import { listReading } from './text-list.ts';
import { titleGames } from './title-list.ts';
import { checkedWorkbook, damagedWorkbook } from './workbook-archive.ts';

/** One long text may be shared by every cell. */
const LONGEST_CELL = 500;
/** Excel keeps a duration as that much time after its day 0, which is later in old Mac workbooks. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const MAC_DAY_ZERO = Date.UTC(1904, 0);
const FIRST_REAL_DATE = Date.UTC(1910, 0);

const SHEET_WITHOUT_HEADER: Reason = {
  why: 'a sheet with no column headed Title',
  remedy: 'If it lists games, write Title above them.',
};

/** Every sheet that has a header. Where none has, the sheets that are one column of titles. */
export async function readWorkbook(path: string): Promise<SourceReading> {
  const findings = new Findings(path);
  const sheets = (await sheetsOf(path)).map((sheet) => ({
    ...sheet,
    table: Table.among(sheet.rows, findings),
  }));
  const hasTables = sheets.some(({ table }) => table);
  const games: OwnedGame[][] = [];
  for (const { name, rows, table } of sheets) {
    if (table) games.push(gamesUnder([name], await tableGames(table), findings));
    else if (hasTables) findings.leaveOut(name, SHEET_WITHOUT_HEADER);
    else games.push(gamesUnder([name], await singleColumn(rows, findings), findings));
  }
  return listReading(games.flat(), findings, path);
}

function singleColumn(rows: readonly Row[], findings: Findings): Promise<OwnedGame[]> {
  if (rows.some(({ cells }) => cells.filter(Boolean).length > 1)) throw headlessTable();
  const lines = rows.map(({ line, cells }) => ({ line, text: cells.join('') }));
  checkAreTitles(lines, findings);
  return titleGames(lines, findings);
}

/** The sheets and rows that are not empty. */
async function sheetsOf(path: string): Promise<{ name: string; rows: Row[] }[]> {
  const archive = await checkedWorkbook(await readBytes(path));
  // A sheet that holds only a chart comes without data.
  const workbook: { sheet: string; data?: unknown[][] }[] = await readSheets(archive, {
    trim: false,
  }).catch(() => {
    throw damagedWorkbook();
  });
  const sheets = [];
  for (const { sheet: name, data = [] } of workbook) {
    const rows = await inSlices(data.entries(), ([index, values]) => {
      const cells = values.map(textOf);
      return cells.some(Boolean) ? { line: index + 1, cells } : [];
    });
    if (rows.length > 0) sheets.push({ name, rows });
  }
  return sheets;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value.slice(0, LONGEST_CELL).trim();
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  // In text, 1.234 may be a thousand and more.
  if (typeof value === 'number') return String(value).replace(/\.\d{3}$/, '$&0');
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return '';
  if (value.getTime() >= FIRST_REAL_DATE) return value.toISOString();
  const zero = value.getTime() < MAC_DAY_ZERO ? DAY_ZERO : MAC_DAY_ZERO;
  const length = Math.round((value.getTime() - zero) / MINUTE) * MINUTE;
  return `${Math.floor(length / HOUR)}:${String((length % HOUR) / MINUTE).padStart(2, '0')}`;
}
