import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { names, readContent } from '../support/files.ts';

const TITLES = ['Moth Harbor', '140', 'Legion 40,000: Siege'];

const WAYS_TO_SAVE = {
  'a plain list': 'Moth Harbor\n140\nLegion 40,000: Siege',
  'padding, blank lines and repeats': '\n Moth Harbor \n\n140\t\n140\nLegion 40,000: Siege\n',
  'a list copied from a chat': '```\nMoth Harbor\n140\nLegion 40,000: Siege\n```\n',
  'one column with no header': 'Moth Harbor,\n140,\n"Legion 40,000: Siege",\n',
  'one column with a header': 'Title\nMoth Harbor\n140\nLegion 40,000: Siege\n',
  'a last column in capitals': 'Year,GAME NAME\n1,Moth Harbor\n2,140\n3,"Legion 40,000: Siege"',
  semicolons: 'Titel;Jahr\nMoth Harbor;1\n140;2\nLegion 40,000: Siege;3',
  'tabs and an empty first column': '\tName\n\tMoth Harbor\n\t140\n\tLegion 40,000: Siege',
  "Excel's hints": 'sep=:\nTitle:Year\nMoth Harbor:1\n="140":2\n"Legion 40,000: Siege":3',
  'a title above, blank rows and a total':
    'Games,\n,\nName,Year\nMoth Harbor,1\n,\n140,2\n"Legion 40,000: Siege",3\nTotal,6',
  'spaces around cells': 'Year, Name\n1, Moth Harbor \n2, 140\n3, "Legion 40,000: Siege"',
  'two exports joined': 'Name,Year\nMoth Harbor,1\nName,Year\n140,2\n"Legion 40,000: Siege",3',
};

test.each(Object.entries(WAYS_TO_SAVE))('the same titles come from %s', async (_, text) => {
  const reading = await readContent(text);
  expect(names(reading)).toEqual(TITLES);
  expect(reading.warnings).toEqual([]);
});

test.each(['Game, Set and Moth', '[REDACTED] Files', '{Curly} Quest', '#MOTH', '<3 Hearts'])(
  'a list may start with %s',
  async (first) => {
    expect(names(await readContent([first, ...TITLES].join('\n')))).toEqual([first, ...TITLES]);
  },
);

test('any quoted titles survive any separator', async () => {
  const title = fc.stringMatching(/^Z[a-z,;|"é]{1,12}$/);
  const titles = fc.uniqueArray(title, { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(titles, fc.constantFrom(',', ';', '\t', '|'), async (list, separator) => {
      const rows = list.map((name) => `Steam${separator}"${name.replaceAll('"', '""')}"`);
      const text = [`Store${separator}Title`, ...rows].join('\r\n');
      expect(names(await readContent(text))).toEqual(list);
    }),
    { numRuns: 50 },
  );
});

test("Playnite's playtime is in seconds", async () => {
  const { games } = await readContent(
    '#TYPE Selected.Playnite.SDK.Models.Game\n"Name","Source","Playtime","IsInstalled"\n' +
      '"Moth Harbor","Ubisoft Connect","7200","True"\n"Pip","","0","False"',
  );
  expect(games).toMatchObject([
    { platform: 'uplay', playtimeMinutes: 120, installed: true },
    { platform: 'list', playtimeMinutes: 0, installed: false },
  ]);
});

test("a row of Galaxy's export gives a game for each store, with its marks", async () => {
  const { games } = await readContent(
    'title\tplatformList\tgameMins\tlastPlayed\tisHidden\tthemes\n' +
      'Moth Harbor\t"GOG\tSteam"\t1,234\t2024-01-31 10:00:00\tTrue\t\n' +
      "Velvet Inn\t['Epic Games Store']\t\t\tFalse\t['Comedy', 'Erotic']",
  );
  const moth = { playtimeMinutes: 1234, lastPlayed: Date.UTC(2024, 0, 31, 10) };
  expect(games).toMatchObject([
    { platform: 'steam', ...moth, startsHidden: 'launcher' },
    { platform: 'gog', ...moth, startsHidden: 'launcher' },
    { platform: 'epic', playtimeMinutes: null, startsHidden: 'adult' },
  ]);
});

test('a title of digits is never taken for a store id', async () => {
  const { games } = await readContent('Name,Store,App ID\n140,Steam,\nMoth Harbor,Steam,9001');
  expect(games.map(({ appId }) => appId)).toEqual(['title:140', '9001']);
});

test.each([
  ['01/02/2024', '25/12/2023', Date.UTC(2024, 1, 1)],
  ['01/02/2024 1:30 PM', '12/25/2023', Date.UTC(2024, 0, 2, 13, 30)],
  ['01.02.2024', '', Date.UTC(2024, 1, 1)],
  ['2024-02-01T12:00:00+0200', '', Date.UTC(2024, 1, 1, 10)],
])('the date %s is read in the light of "%s"', async (date, other, time) => {
  const { games } = await readContent(`Name,Last played\nMoth Harbor,${date}\nPip,${other}`);
  expect(games[0]?.lastPlayed).toBe(time);
});

test.each([
  ['Name,Last played\nPip,01/02/2024', /line 2: Last played "01\/02\/2024" is unclear/],
  ['Name,Playtime\n\nPip,90', /line 3: Playtime "90" is unclear[^]*Minutes or Hours/],
  ['Name;Hours\nPip;1.234', /Hours "1.234" is unclear/],
])('a value with two meanings is left unknown and reported: %j', async (text, warning) => {
  expect(await readContent(text)).toMatchObject({
    games: [{ name: 'Pip', playtimeMinutes: null, lastPlayed: null }],
    warnings: [expect.stringMatching(warning)],
  });
});

test.each([
  ['Name,Year\nLegion 40,000,1\nPip,2', ['Pip'], /line 2: the row has more cells/],
  ['Name,Year\n"Pip,1\nZed",2', ['Pip,1 Zed'], /line 2: a title runs over several lines/],
  ['Moth;Gate\nPip;Head', ['Moth;Gate', 'Pip;Head'], /looks like a table/],
  ['My backlog\nTitle\nPip', ['Pip'], /"Title" was taken for a heading/],
  ['Name,Store\n', [], /lists no games/],
  ['', [], /lists no games/],
])('what is doubtful in %j is reported', async (text, titles, warning) => {
  const reading = await readContent(text);
  expect(names(reading)).toEqual(titles);
  expect(reading.warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['Гавань мотыльков', 'windows-1251'],
  ['Café Pip', 'gbk'],
])('a regional encoding is reported: %s in %s', async (title, encoding) => {
  const { warnings } = await readContent(iconv.encode(title, encoding));
  expect(warnings).toEqual([expect.stringContaining('Save it again as UTF-8')]);
});

test('an open quotation mark is refused with its line', async () => {
  await expect(readContent('Name,Store\nPip,GOG\n"Moth,GOG\nZed,GOG')).rejects.toThrow(
    'line 3 is never closed',
  );
});
