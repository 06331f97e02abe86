import { expect, test } from 'vitest';
import { MINUTE, SECOND } from '../../../src/core/base/clock.ts';
import { withoutFresh } from '../../../src/core/measuring/fresh-readings.ts';
import { fakeClock } from '../../support/fake-clock.ts';
import { channelRig } from '../../support/rig.ts';

test.for([
  [119 * SECOND, 15 * MINUTE, []],
  [121 * SECOND, 15 * MINUTE, ['1']],
  [31 * SECOND, MINUTE, ['1']],
])('after %i ms, with an interval of %i, these are measured: %j', async ([age, interval, ids]) => {
  const clock = fakeClock();
  const { channel, scan } = await channelRig({ clock });
  await scan();
  clock.jump(age);
  const parts = { store: channel.store, clock, settings: { interval }, reusesReadings: true };
  expect((await withoutFresh(parts, ['1', 'new'], 'all')).categoryIds).toEqual([...ids, 'new']);
});
