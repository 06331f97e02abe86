import { expect, test } from 'vitest';
import { MINUTE } from '../../src/core/base/clock.ts';
import { broadcaster } from '../core/my-streams/streams-rig.ts';
import { commandRig } from '../support/command.ts';

test('"scan" alone records a stream, with its followers and no chatters', async () => {
  const { simulator, run, json, signIn } = await commandRig();
  await signIn();
  expect(await run(['streams', '--json'])).toMatchObject({
    stdout: '[]\n',
    stderr: expect.stringContaining('No stream has been recorded yet'),
  });

  const { start, stop, stream, user } = broadcaster(simulator);
  start('2', 6);
  stream.startedAt -= 10 * MINUTE;
  await run(['scan']);
  expect(await json(['streams'])).toMatchObject([{ endedAt: null, games: [{ followers: null }] }]);

  user.followers += 2;
  stop();
  await run(['scan']);
  expect(await json(['streams'])).toMatchObject([
    {
      endedAt: expect.any(String),
      games: [{ name: 'Orbit Couriers', avgViewers: 6, chatters: null, followers: 2 }],
    },
  ]);
  expect((await run(['streams'])).stdout).toMatch(
    /^\d{4}-\d\d-\d\d \d\d:\d\d +1\d +6 +6 +- +2 +2 +Orbit Couriers$/m,
  );
  expect((await run(['streams', '--csv'])).stdout).toMatch(
    /,2,Orbit Couriers,1[\d.]+,6,6,,2,2,0\./,
  );
});
