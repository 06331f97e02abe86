import { inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import { FormatError } from '../formats/format-error.ts';
import { quoted, type Findings, type Reason } from '../reading/findings.ts';
import { ownedGame } from '../reading/owned-game.ts';
import { cleanCell } from './header.ts';
import { HEADINGS } from './headings.ts';
import type { Line } from './line-kinds.ts';
import { whyNoTitle } from './title-check.ts';
import { vocabulary } from './vocabulary.ts';

/** A lone "Title" further down than this is taken for a game. */
const HEADING_LINES = 3;
const LONGEST_TITLE = 500;
const LIST_NAMES = vocabulary(
  'my games, my game list, my library, my backlog, game list, games list, game library',
);
const LINK_BEHIND = /\s[\s\-–:|(<]*https?:\/\/\S+$/;

export const HEADING: Reason = { why: 'a heading' };

/** Drops the "Title" above a spreadsheet's single column, and what stands above that. */
export function belowHeading<T extends Line>(lines: readonly T[], findings: Findings): T[] {
  const top = lines.slice(0, HEADING_LINES);
  const at = top.findLastIndex(
    ({ text }, index) => HEADINGS.title.has(text) || (index === 0 && LIST_NAMES.has(text)),
  );
  const heading = top[at];
  if (heading && at > 0) {
    const fault = `${quoted(titleOn(heading))} was taken for a heading, and what is above it left out`;
    findings.doubt(heading.line, fault, 'If there are games above it, remove the heading.');
  }
  for (const { text } of top.slice(0, at + 1)) findings.leaveOut(text, HEADING);
  return lines.slice(at + 1);
}

export const titleGames = (lines: readonly Line[], findings: Findings): Promise<OwnedGame[]> =>
  inSlices(lines, (line) => {
    const name = titleOn(line);
    const reason = whyNoTitle(name);
    if (reason) return findings.leaveOut(name, reason);
    return name === '' ? [] : ownedGame({ platform: 'list', name });
  });

/** Spreadsheets end a row with a separator for each empty column. */
function titleOn({ text }: Line): string {
  if (text.length > LONGEST_TITLE) {
    throw new FormatError(
      `a line has more than ${LONGEST_TITLE} characters, which is too long for a title`,
      'Write one title on each line, or head the column of titles with Title.',
    );
  }
  return cleanCell(text.replace(/[,;\s]+$/, '').replace(LINK_BEHIND, ''));
}
