import { expect, test } from 'vitest';
import { readContent } from '../support/files.ts';
import { OTHER_FILES } from './other-files.ts';

const NOT_LISTS: [seemsToBe: string, ...texts: string[]][] = [
  [
    'YAML',
    'one:\n  name: Lantern Bay\n  bottle:\n    name: Games',
    '- name: Lantern Bay\n  store: steam\n- name: Pip\n  store: gog',
    'Lantern Bay: steam\nPip: gog',
    '- title: Lantern Bay\n- title: Pip',
    'Lantern Bay:\n  steam:\n    id: 10\nPip:\n  installDir: {}',
    'collection: Super Nintendo\nshortname: snes\n\ngame: Lantern Bay\nfile: lantern.sfc\ndeveloper: Pip Works',
    'Name        : Lantern Bay\nSource      : Steam\nIsInstalled : True',
    '[[games]]\nname = "Lantern Bay"\nid = 10',
    '# Keys\nSTEAM_API_KEY=abc\nPORT=80',
  ],
  [
    'Steam ids',
    '900010\n900020\n900030',
    '440\n570\n730',
    '900010, 900020, 900030',
    'appid\n900010\n900020\n900030',
    '900010 Lantern Bay\n900020 Pip',
    'Game,Hours\n900010,1\n900020,2',
  ],
  [
    'links',
    'https://example.com/app/10/Pip/\nhttps://example.com/app/20',
    '- steam://run/10\n- steam://run/20',
  ],
  [
    'paths of files',
    'C:\\Games\\Pip\nD:\\Games\\Moth Harbor',
    '#EXTM3U\n./Pip (Disc 1).cue\n./Pip (Disc 2).cue\n./Pip (Disc 3).cue',
  ],
  ['names of files', 'Lantern Bay (USA).sfc\nPip.7z', 'Pip.lnk\nMoth Harbor.url\ndesktop.ini'],
  [
    'product keys',
    'AB1CD-EF2GH-IJ3KL\nZZ1CD-EF2GH-IJ3KL',
    '0f3c9a7be21d4c55a0d1e2f3a4b5c6d7\n1f3c9a7be21d4c55a0d1e2f3a4b5c6d7',
  ],
  [
    'XML',
    '<library>\n  <title>Pip</title>\n</library>',
    '<ul><li>Pip</li></ul>',
    '<!-- mine -->\n<a>\n<b/>\n</a>',
    '<name>Pip</name>\n<name>Zed</name>',
  ],
  [
    'a log',
    '2026-01-02 10:00:00 Started Pip\n2026-01-02 10:05:00 Stopped Pip',
    '[cli] INFO: Logging in...\n[Core] INFO: Trying again',
  ],
  [
    'a program',
    'import pip from "zed";\nfunction run() {\nreturn pip(1);\n}',
    '#!/bin/sh\necho start\nexport A=1 && pip',
  ],
  [
    'running text',
    'Thank you for your order, which is on its way.\nWe hope that you will enjoy all of your new games.',
  ],
  [
    'a table',
    'Moth Harbor;1\nPip;2',
    'id;hours\n900010;1.5\n900020;',
    'Leikur      Verslun\n------      -------\nLantern Bay Steam',
    'Leikur,Verslun\nLantern Bay,Steam\nPip,GOG',
    'Lantern Bay, Steam\nPip, GOG',
    'Lantern Bay\tAdventure\nPip\tRacing',
    'Lantern Bay,"two\nlines"\nPip,"two\nmore"',
    'Lantern Bay     Steam    2\nPip             GOG      1',
    '1 | Lantern Bay | lantern-bay | wine\n2 | Pip | pip | linux',
  ],
  ['settings', '[Desktop Entry]\nName=Lantern Bay\nExec=lantern'],
  ['a wish list', '{"response":{"items":[{"appid":10}]}}'],
  ['a table of games', 'name,url,username,password\nPip,https://example.com,me,secret'],
];

test.each(NOT_LISTS.flatMap(([kind, ...texts]) => texts.map((text) => [text, kind])))(
  '%j is refused, naming %s',
  async (text, kind) => {
    await expect(readContent(text)).rejects.toMatchObject({
      summary: expect.stringContaining(kind),
    });
  },
);

test.each([
  ['900010', /"900010" was taken for a title, but looks like Steam ids/],
  ['Pip\nZed\nTin\n900010\n900020', /line 4: "900010" was taken for a title/],
  ['Pip, Zed, Tin, Moth Harbor', /several titles to a line/],
])('too few lines to be sure of get a warning: %j', async (text, warning) => {
  expect((await readContent(text)).warnings).toEqual([expect.stringMatching(warning)]);
});

/** At most two of their few lines are odd in one way, as in a short list of odd titles. */
const UNSURE = [
  'readme',
  'web subtitles',
  'cue sheet',
  'patch',
  'Russian letter',
  'change log',
  'registry export',
  'requirements',
  'ignore file',
  'stack trace',
  'batch file',
];

test.each(UNSURE)('warns of another kind of file: %s', async (kind) => {
  expect((await readContent(OTHER_FILES[kind])).warnings).toContainEqual(
    expect.stringContaining('was taken for a title, but looks like'),
  );
});

test.each(Object.entries(OTHER_FILES).filter(([kind]) => !UNSURE.includes(kind)))(
  'refuses another kind of file: %s',
  async (_, text) => {
    await expect(readContent(text)).rejects.toMatchObject({
      summary: expect.stringMatching(/seems to be|it is a|a table/),
    });
  },
);

test.each([
  'lantern bay\npip 2\nmoth harbor\nthe last of them\nzed',
  'Lantern Bay,\nPip,\nMoth Harbor,\nZed',
  'Dear Pip\nHello, Harbor!\nPapers, Moths\nThank Goodness It Is Friday!\nGoodbye Lantern',
  '.pip//Sign\n.pip//Roots\n.pip//Link\n.pip//G.U.',
  '100% Moth Juice\n200% Mixed Moths\nQ*pip\n>watcher_\nLantern Bay\nZed\nTin\nMoth Harbor',
  'R.O.V.E.R.\nS.T.A.R.: Call of the Harbor\nPip Bros.\nMoth Inc.\nDr. Zed',
  'Pip_Dogs\nPip_Dogs 2\nLantern Bay',
  'Moth:Automata\nRe:Lantern\nPip;Gate\nPip;Gate 0',
  'Pip and the very long night of the moths\nLantern Bay\nZed',
  'La légende de Pip et le port des papillons\nIl était une fois dans la baie\nZed\nTin\nLantern Bay',
  '星の港\n俺の灯台が、こんなに明るいわけがない。\n蛾の王国\n港物語２',
  'Lantern Bay (100%)\nPip (80%)\nMoth Harbor (15%)\nZed (0%)',
  'Lantern Bay <3\nPip :)\nMoth Harbor!!\nZed?',
  '"Lantern Bay"\n"Pip"\n"Moth Harbor"',
  'while Pip: learn()\nelse Moth.Break()\nLantern Bay',
  'PIP_DOGS\n.moth//Sign',
  'Pip.exe\n204863\nPIP_DOGS\nThere is no harbor.\n7:30 AM\nA=Z\nLantern Bay\nZed',
  '11:59\n9:05 to Mothton\nLantern Bay\nPip\nZed',
])('an odd list of titles is still read: %j', async (text) => {
  expect((await readContent(text)).games).toHaveLength(text.split('\n').length);
});
