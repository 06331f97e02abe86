import { expect, test } from 'vitest';
import { optionsOf } from '../../overlay-web/overlay/options.ts';
import { LAYOUTS } from '../../overlay-web/shared/layouts.ts';

const read = (query: string) => optionsOf(new URL(`http://127.0.0.1/overlay/token?${query}`));

const DEFAULTS = { layout: 'list', count: 5, theme: 'dark', accent: null };
const ORANGE = [255, 136, 0];

test('every option is read, in any letter case', () => {
  expect(read('layout=Ticker&count=20&theme=LIGHT&accent=FF8800')).toEqual({
    layout: 'ticker',
    count: 20,
    theme: 'light',
    accent: ORANGE,
  });
});

test.each([
  '',
  'layout=grid&theme=pink',
  'count=0',
  'count=21',
  'count=2.5',
  'count=many',
  'accent=orange',
  'accent=ff880',
  'accent=ff8800;color:red',
])('"%s" gives the defaults', (query) => {
  expect(read(query)).toEqual(DEFAULTS);
});

test.each(['ff8800', '%23ff8800', '#ff8800', 'f80'])('accent=%s loses no later option', (hex) => {
  expect(read(`accent=${hex}&count=3`)).toMatchObject({ accent: ORANGE, count: 3 });
});

test('any other fragment is no part of the options', () => {
  expect(read('count=3#top').count).toBe(3);
});

test('a card shows one game whatever the count', () => {
  expect(read('layout=card&count=8').count).toBe(1);
});

test.each(LAYOUTS)('$layout is a layout', ({ layout }) => {
  expect(read(`layout=${layout}`).layout).toBe(layout);
});
