import { expect, onTestFinished, test } from 'vitest';
import { keepShardSocket } from '../../src/twitch/conduit/shard-socket.ts';
import { fakeClock } from '../support/fake-clock.ts';
import { simulatedTwitch } from '../support/twitch.ts';

test('during a handover there is no session that a shard could be given to', async () => {
  const { eventSub } = await simulatedTwitch();
  const sessions = [];
  onTestFinished(
    keepShardSocket(fakeClock(), {
      onSession: (id) => sessions.push(id),
      onMessage: () => undefined,
    }),
  );
  await expect.poll(() => sessions).toHaveLength(1);
  eventSub.askToReconnect('working');
  await expect.poll(() => sessions).toEqual([expect.any(String), null, expect.any(String)]);
});
