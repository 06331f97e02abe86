import { expect, test } from 'vitest';
import { commandRig } from '../support/command.ts';

test('the running bot follows hide, unhide and match, and review lists what is new', async () => {
  const { start, signIn, run, json } = await commandRig({
    titles: ['Lantern Bay', 'Orbit Couriers', 'My Rom Hack'],
  });
  await signIn();
  const { origin } = await start(['start']).overlayUrl();
  const shown = async () =>
    (await (await fetch(`${origin}/api/ranking`)).json()).games.map(({ name }) => name);
  await expect.poll(shown).toEqual(['Lantern Bay', 'Orbit Couriers']);

  expect((await run(['hide', 'lantern', 'bay'])).stdout).toBe('Lantern Bay is hidden.\n');
  await expect.poll(shown).toEqual(['Orbit Couriers']);
  expect((await run(['review'])).stdout).toMatch(
    /Hidden[^]*Lantern Bay[^]*No category[^]*My Rom Hack/,
  );

  expect(await run(['match', 'My Rom Hack', 'Crowd'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('id:3'),
  });
  await run(['match', 'My Rom Hack', 'id:3']);
  await run(['unhide', 'Lantern Bay']);
  await run(['scan']);
  await expect.poll(shown).toEqual(['Lantern Bay', 'Orbit Couriers', 'Crowd Royale']);

  await run(['review', '--done']);
  expect(await json(['review'])).toEqual([]);
});

test('star and unstar choose what rank and plan draw on, and they say when nothing has a star', async () => {
  const { signIn, run, json } = await commandRig({ env: { STARRED_ONLY: 'true' } });
  await signIn();
  expect((await run(['scan'])).stdout).toContain('no game has a star');
  expect((await run(['star', 'orbit', 'couriers'])).stdout).toBe('Orbit Couriers has a star.\n');
  expect((await json(['rank'])).games).toMatchObject([{ name: 'Orbit Couriers', rank: 1 }]);
  expect((await run(['library'])).stdout).toContain('Orbit Couriers (starred)');
  await run(['unstar', 'Orbit Couriers']);
  expect((await run(['plan', 'Mon 19-22'])).stderr).toContain('no game has a star');
});
