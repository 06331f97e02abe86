// The games of a plain list, a Markdown file or somebody's notes.
import { giveWay, inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import { checkSectionCount } from '../formats/limits.ts';
import { quoted, type Findings, type Reason } from '../reading/findings.ts';
import { checkIsNoTable, NO_HEADER } from './headless-table.ts';
import { isField, isSentence } from './line-kinds.ts';
import { cellsBetweenBars, isTableRule, withoutMarkup } from './markup.ts';
import { outlineOf, type Block } from './outline.ts';
import { gamesUnder } from './sections.ts';
import { tableGames } from './table-games.ts';
import { Table } from './table.ts';
import { checkAreTitles } from './title-check.ts';
import { belowHeading, HEADING, titleGames } from './title-list.ts';

/** A table, or lines of titles, under the same headings. */
interface Part {
  headings: string[];
  isTable: boolean;
  blocks: Block[];
}

const BESIDE_THE_LIST: Reason = {
  why: 'text that is not an item of the list',
  remedy: 'If it is a game, put "- " before it.',
};
const REMARK: Reason = { why: 'a remark below a game' };
const LINK_WITHIN_PAGE = /^\[[^[\]]+\]\(#[^()]*\)$/;

export async function documentGames(text: string, findings: Findings): Promise<OwnedGame[]> {
  const outline = await outlineOf(text);
  const texts = outline.filter(({ role }) => role === 'text');
  const isPlain = !outline.some(({ role }) => role === 'item' || role === 'row');
  if (isPlain) checkIsNoTable(texts, findings);
  const blocks = isPlain ? outline.map(withoutLinks) : await withoutAsides(outline, findings);

  const parts = partsOf(blocks, findings);
  const [first] = parts;
  if (first && isPlain) first.blocks = belowHeading(first.blocks, findings);
  checkAreTitles(
    parts.flatMap(({ isTable, blocks }) => (isTable ? [] : blocks)),
    findings,
  );

  const games: OwnedGame[][] = [];
  for (const { headings, isTable, blocks } of parts) {
    const found = await (isTable ? gamesInRows(blocks, findings) : titleGames(blocks, findings));
    games.push(gamesUnder(headings, found, findings));
    await giveWay();
  }
  return games.flat();
}

/** On a line of its own, only a link or bold type is surely markup: _ember_ is a title. */
const withoutLinks = (block: Block): Block =>
  /\]\(|^\[\[.+\]\]$|^\*\*\w/.test(block.text)
    ? { ...block, text: withoutMarkup(block.text) }
    : block;

/** Where titles are items or rows, the text around them is an introduction or a remark. */
function withoutAsides(outline: readonly Block[], findings: Findings): Promise<Block[]> {
  const listed = outline.filter(({ role }) => role === 'item' || role === 'row');
  const loose = outline.filter(({ role, text }) => role === 'text' && !isSentence(text));
  const keepsLoose = loose.length > listed.length;
  let parent: Block | undefined;

  return inSlices(outline.entries(), ([index, block]): Block | [] => {
    const { role, text, depth } = block;
    if (role === 'heading' || role === 'row') {
      parent = undefined;
      return block;
    }
    if (role === 'text') {
      if (keepsLoose) return block;
      // A lone line above a list is its heading.
      const isHeading = block.opens && outline[index + 1]?.role === 'item' && !isSentence(text);
      return isHeading
        ? { ...block, role: 'heading', depth: Infinity }
        : findings.leaveOut(text, BESIDE_THE_LIST);
    }
    if (LINK_WITHIN_PAGE.test(text)) return findings.leaveOut(withoutMarkup(text), HEADING);
    const title = withoutMarkup(text).replace(/^'([^']+)'$/, '$1');
    if (!parent || depth <= parent.depth + 1) parent = block;
    else if (isRemark(title, parent)) {
      return findings.leaveOut(title, REMARK);
    } else {
      const fault = `${quoted(title)} stands below another item, and both were taken for games`;
      findings.doubt(
        block.line,
        fault,
        'Remove remarks, and end the name of a group with a colon.',
      );
    }
    return { ...block, text: title };
  });
}

/** `name: Pip` above it would make it YAML, which is for the check on titles to refuse. */
const isRemark = (text: string, parent: Block): boolean =>
  /^\P{Ll}/u.test(parent.text) &&
  (/^\p{Ll}+(?!\p{L})/u.test(text) || isField(text) || isSentence(text));

function partsOf(blocks: readonly Block[], findings: Findings): Part[] {
  const parts: Part[] = [];
  let above: Block[] = [];
  let headingCount = 0;
  let part: Part | undefined;
  for (const block of blocks) {
    if (block.role === 'heading') {
      checkSectionCount(++headingCount);
      findings.leaveOut(block.text, HEADING);
      above = [...above.filter(({ depth }) => depth < block.depth), block];
      part = undefined;
      continue;
    }
    const isTable = block.role === 'row';
    if (part?.isTable !== isTable || (isTable && block.opens)) {
      part = { headings: above.map(({ text }) => text), isTable, blocks: [] };
      checkSectionCount(parts.push(part));
    }
    part.blocks.push(block);
  }
  return parts;
}

async function gamesInRows(blocks: readonly Block[], findings: Findings) {
  const rows = await inSlices(blocks, ({ line, text }) =>
    isTableRule(text) ? [] : { line, cells: cellsBetweenBars(text) },
  );
  const table = Table.among(rows, findings);
  return table
    ? tableGames(table)
    : rows.flatMap(({ cells }) => findings.leaveOut(cells.join(' '), NO_HEADER));
}
