import { expect, test } from 'vitest';
import { isAllowed } from '../../../src/core/hosting/channel-names.ts';
import { parseSettings } from '../../../src/settings/definitions.ts';

const allows = (ALLOWED_CHANNELS: string, channel = { id: '42', login: 'some_one' }) =>
  isAllowed(parseSettings({ ALLOWED_CHANNELS }).ALLOWED_CHANNELS, channel);

test.each([
  '',
  '42',
  'SOME_one',
  'other, @some_one',
  'other;some_one\nthird',
  'https://www.twitch.tv/Some_One/',
])('the list %j lets the channel in', (list) => expect(allows(list)).toBe(true));

test.each(['4', '420', 'some', 'some_one_else'])('the list %j does not', (list) =>
  expect(allows(list)).toBe(false),
);

test('a login of digits does not pass for a listed id', () => {
  expect(allows('42', { id: '7', login: '42' })).toBe(false);
});

test.each([',', '*', 'some-one', 'one, näme', 'https://example.com/some_one'])(
  'the list %j stops the start, instead of letting in all or none',
  (list) => expect(() => allows(list)).toThrow('ALLOWED_CHANNELS must be Twitch logins or ids'),
);
