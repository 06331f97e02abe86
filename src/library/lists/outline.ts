// What each line of a text is for: a plain list is the outline that has nothing but text.
import { eachInSlices, inSlices } from '../../core/base/in-slices.ts';
import { isHint } from './header.ts';
import type { Line } from './line-kinds.ts';
import { hasBars, isTableRule, withoutMarkup } from './markup.ts';
import { isGroupName } from './statuses.ts';

export interface Block extends Line {
  role: 'heading' | 'item' | 'row' | 'text';
  /** Of a heading its level, of anything else its indent. */
  depth: number;
  /** No text stands on the line above. */
  opens: boolean;
}

/** Below the levels of Markdown's headings. */
const LABEL_DEPTH = 7;
const DEEPEST_INDENT = 32;
const LONGEST_LINE = 2000;
/** With fewer, the marks belong to the titles: "+ fence". */
const ITEM_SHARE = 0.1;

/** Front matter, and comments on lines of their own. */
const UNSEEN = /^---\n(?:\w+:.*\n(?:[ -] .*\n)*){1,50}---$|^<!--[^<>]*-->$/gm;
const HEADING = /^(#{1,6})\s+([^#\s](?:.*[^#\s])?)/;
const RULE = /^\s*(([-=*~#─━═]\s?){3,}|_{3,})$/;
const BANNER = /^(?:[-=#~]{2,} ?([^-=#~]+?) ?[-=#~]{2,}|\*\*([^*]+)\*\*:?|\[([^[\]]+)\]|([^:]+):)$/;
const CHECKBOX = /\[[ xX/~-]?\]\s+|[☐☑☒✅✔✓❌⬜]\uFE0F?\s*/.source;
const MARKER = new RegExp(
  `^\\s*(?:(?:[-*+–•◦▪●·]\\s+|\\d{1,5}[.)]\\s+|[-•](?=\\p{L}[^-]*$)|[-*+]$)(?:${CHECKBOX}|\\[ ?\\]$)?|${CHECKBOX})`,
  'u',
);

export async function outlineOf(text: string): Promise<Block[]> {
  const lines = text.replace(UNSEEN, (unseen) => unseen.replace(/.+/g, '')).split('\n');
  const blocks = await inSlices(lines.keys(), (index) => blockAt(lines, index) ?? []);
  await markRows(blocks);
  await markItems(blocks);
  await markLabels(blocks, lines);
  return blocks;
}

/** Spreadsheets write an empty row as its separators, and comments an empty line as its mark. */
const isBlank = (line = ''): boolean => /^#?[,;\s]*$/.test(line);

function blockAt(lines: readonly string[], index: number): Block | undefined {
  const text = (lines[index] ?? '').slice(0, LONGEST_LINE).trimEnd();
  if (isBlank(text) || isHint(text) || RULE.test(text)) return undefined;
  const above = lines[index - 1]?.slice(0, LONGEST_LINE) ?? '';
  const [line, opens] = [index + 1, isBlank(above) || RULE.test(above)];
  const [, level, heading] = HEADING.exec(text) ?? [];
  return level && heading
    ? { line, opens, role: 'heading', text: withoutMarkup(heading), depth: level.length }
    : { line, opens, role: 'text', text, depth: Math.min(text.search(/\S/), DEEPEST_INDENT) };
}

/** A table is the lines with bars around a rule. */
function markRows(blocks: readonly Block[]): Promise<void> {
  return eachInSlices(blocks, (block, index) => {
    if (block.role !== 'text') return;
    const isRule = (other?: Block) => other !== undefined && isTableRule(other.text);
    const goesOn = !block.opens && blocks[index - 1]?.role === 'row';
    if (isRule(block) || (hasBars(block.text) && (goesOn || isRule(blocks[index + 1])))) {
      block.role = 'row';
    }
  });
}

async function markItems(blocks: readonly Block[]): Promise<void> {
  const texts = blocks.filter(({ role }) => role === 'text');
  const marked = await inSlices(texts, (block) => (MARKER.test(block.text) ? block : []));
  const isDocument = texts.length < blocks.length || marked.length === texts.length;
  if (!isDocument && marked.length < Math.max(2, texts.length * ITEM_SHARE)) return;
  for (const block of marked) {
    block.role = 'item';
    block.text = block.text.replace(MARKER, '');
  }
}

/** People also head the parts of a list with "Steam:", "== Retro ==", an underline or an indent. */
function markLabels(blocks: readonly Block[], lines: readonly string[]): Promise<void> {
  const isBareName = ({ role, opens, text, line }: Block) =>
    role === 'text' && opens && !isBlank(lines[line]) && isGroupName(text);
  const hasBareNames = blocks.filter(isBareName).length > 1;

  function labelOf(block: Block, next: Block | undefined): string | undefined {
    const text = block.text.trim();
    const [, framed, bold, bracketed, beforeColon] = BANNER.exec(text) ?? [];
    const name = framed ?? bold ?? bracketed ?? beforeColon ?? text;
    const hasChildren = next !== undefined && next.role !== 'heading' && next.depth > block.depth;
    if (block.role === 'item') {
      const isLabel =
        hasChildren && (beforeColon !== undefined || isGroupName(withoutMarkup(name)));
      return isLabel ? name : undefined;
    }
    const below = lines[block.line]?.trim() ?? '';
    const isLabel =
      (name !== text && isGroupName(name)) ||
      (framed !== undefined && /^\S+ .* \S+$/.test(text)) ||
      (block.opens && beforeColon !== undefined && next !== undefined) ||
      (block.opens && bold !== undefined && next?.text.startsWith('**') === false) ||
      (block.opens &&
        RULE.test(below) &&
        (below.length === text.length || below.startsWith('=') || isGroupName(text))) ||
      (isBareName(block) && (hasBareNames || hasChildren || /wish/i.test(text)));
    return isLabel ? name : undefined;
  }

  return eachInSlices(blocks, (block, index) => {
    if (block.role !== 'text' && block.role !== 'item') return;
    const label = labelOf(block, blocks[index + 1]);
    if (label === undefined) return;
    Object.assign(block, {
      role: 'heading',
      text: withoutMarkup(label),
      depth: LABEL_DEPTH + block.depth,
    });
  });
}
