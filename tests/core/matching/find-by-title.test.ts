import { expect, test } from 'vitest';
import { findByTitle } from '../../../src/core/matching/find-by-title.ts';
import { indexTitles, withoutGames } from '../../../src/core/matching/title-index.ts';

const GAMES = [
  'Lantern Bay',
  'Lantern Bay II',
  "Warden's Gate 3",
  'Café Pokéball™',
  'Grand Space Auto V',
  'Moss: The Long Night',
  '星の港',
  'Остров Теней',
  'Far Frontier XIV Online',
  'The Ballad of Zora: Breath of the Winter',
  'Sprocket & Clink',
  'R.O.V.E.R.',
  'Last 4 Down 2',
  'Saints Row 2',
  'Hell on Earth: Help Wanted',
  'Night of Wolves',
  'World of Warcraft',
  'The Last of Them Part I',
  'Good Morning',
  'Why',
  '별의 바다',
  'Ørn Island',
  'Skyline 2077',
].map((name) => ({ name, titles: name.startsWith('Moss') ? ['Mosswood Complete'] : [name] }));

const INDEX = await indexTitles(GAMES);

const find = (typed: string, mayGuess?) =>
  findByTitle(typed, INDEX, { mayGuess }).map(({ name }) => name);

test.each([
  [
    'Lantern Bay',
    ['LANTERN BAY', 'lanternbay', 'lantren bya', 'lantern bay 1', 'ｌａｎｔｅｒｎ ｂａｙ'],
  ],
  ['Lantern Bay II', ['lantern bay 2', 'lb2', 'lbii', 'lantern 2']],
  ["Warden's Gate 3", ['wardens gate', 'wg3', 'wardns gate']],
  ['Grand Space Auto V', ['gsa', 'gsa 5', 'gsav', 'gsa5']],
  ['Café Pokéball™', ['cafe pokeball', 'pokebal']],
  ['Moss: The Long Night', ['long night', 'mosswood']],
  ['星の港', ['星の港']],
  ['Остров Теней', ['остров', 'ОСТРОВ ТЕНЕЙ', 'отсров']],
  ['Far Frontier XIV Online', ['ffxiv', 'ff14', 'ff xiv', 'ff 14 online']],
  ['The Ballad of Zora: Breath of the Winter', ['botw', 'zora botw', 'boz', 'zora']],
  ['Sprocket & Clink', ['sprocket and clink', 'sprocket clink']],
  ['R.O.V.E.R.', ['R.O.V.E.R.', 'rover']],
  ['Last 4 Down 2', ['l4d2']],
  ['World of Warcraft', ['wow']],
  ['The Last of Them Part I', ['the last of them', 'tlot']],
  ['Why', ['why']],
  ['별의 바다', ['별의 바다', '바다']],
  ['Ørn Island', ['ørn island', 'ØRN']],
  ['Skyline 2077', ['2077', 'sky']],
])('%s is meant by each of %j', (name, typed) => {
  expect(typed.map((title) => find(title))).toEqual(typed.map(() => [name]));
});

test.each([
  ...['lantern bay 3', 'ffxv', 'ffx', 'something else', '!!!', 'z', '2', 'the'],
  ...['help', 'now', 'lol', 'hello', 'good', 'last', 'help me', 'what now', 'bow', 'moth', 'cover'],
])('%s means no game', (typed) => {
  expect(find(typed)).toEqual([]);
});

test('an unclear title gives each game that fits', () => {
  expect(find('lantern')).toEqual(['Lantern Bay', 'Lantern Bay II']);
});

test('a game that may not be guessed is found by its whole name alone, and hides no other', () => {
  const mayGuess = ({ name }) => name !== 'Lantern Bay';
  expect(find('lantern bay', mayGuess)).toEqual(['Lantern Bay']);
  expect(find('lantren bay', mayGuess)).toEqual(['Lantern Bay II']);
  expect(find('wow', () => false)).toEqual([]);
});

test('the whole name wins, however many games before it hold the word', async () => {
  const names = [...Array.from({ length: 50 }, (_, part) => `Harbor Tales ${part}`), 'Harbor'];
  const games = names.map((name) => ({ name, titles: [] }));
  expect(findByTitle('harbor', await indexTitles(games))).toEqual([games.at(-1)]);
});

test('of games that fit alike, those with a rank come first, however many there are', async () => {
  const games = Array.from({ length: 300 }, (_, part) => ({
    name: `Harbor Tale ${part}`,
    titles: [],
  }));
  const ranked = [games[299], games[280]];
  const rankOf = (game) => ranked.indexOf(game) + 1 || undefined;
  const found = findByTitle('harbor', await indexTitles(games), { rankOf });
  expect(found.slice(0, 3)).toEqual([...ranked, games[0]]);
});

test.each(['Warden’s Gate 3', 'wg3', 'wardns gate', 'gate'])(
  'a game that was taken out of the index is not found by %s',
  (typed) => {
    const index = withoutGames(INDEX, ({ name }) => name.startsWith('Warden'));
    expect([find(typed).length, findByTitle(typed, index).length]).toEqual([1, 0]);
  },
);
