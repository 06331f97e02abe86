// The usual .env readers take the \n in "C:\new games.txt" for a line break and skip a line that
// they cannot read. This one keeps backslashes, and says which line is wrong.
import { existsSync } from 'node:fs';
import { Problem } from '../../core/problem.ts';
import { readTextFile } from '../../library/text.ts';

export type Variables = Partial<Record<string, string>>;

const ASSIGNMENT = /^(?:(?:export|set)\s+|\$env:)?(\w+)\s*=(.*)$/i;
/** Word processors turn straight quotes into curly ones. */
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|[“„]([^”“]*)[”“])\s*(?:#.*)?$/;

function valueOf(text: string): string {
  const quoted = QUOTED.exec(text.trim());
  return quoted ? (quoted[1] ?? quoted[2] ?? quoted[3] ?? '') : text.replace(/\s#.*/, '').trim();
}

export function parseEnvFile(text: string, path: string): Variables {
  const variables: Variables = {};
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const [, name, value = ''] = ASSIGNMENT.exec(line.trim()) ?? [];
    // The line is not quoted, as it may be a secret.
    if (name === undefined) {
      throw new Problem(
        `Line ${index + 1} of ${path} is not a setting.`,
        'Write it as NAME=value, or begin it with # to make it a comment.',
      );
    }
    variables[name.toUpperCase()] = valueOf(value);
  }
  return variables;
}

/** Notepad adds .txt to a new file's name, and Windows then hides it. */
export async function readEnvFile(path: string): Promise<Variables> {
  const found = [path, `${path}.txt`].find((candidate) => existsSync(candidate));
  return found === undefined ? {} : parseEnvFile(await readTextFile(found), found);
}
