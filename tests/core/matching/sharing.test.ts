import { expect, test } from 'vitest';
import { DAY } from '../../../src/core/base/clock.ts';
import { NO_TELEMETRY } from '../../../src/core/base/telemetry.ts';
import { matchAll } from '../../../src/core/collector/match-step.ts';
import { planMatching } from '../../../src/core/library/match-library.ts';
import { sharedLiveList } from '../../../src/core/matching/live-list.ts';
import { shareAnswers } from '../../../src/core/twitch/shared-directory.ts';
import { fakeClock } from '../../support/fake-clock.ts';
import { channelRig } from '../../support/rig.ts';
import { lookUps } from './support/library.ts';

test("a server's channels share the day's check", async () => {
  const clock = fakeClock();
  const audiences = { 'Lantern Harbor': [3], 'Orbit Couriers': [] };
  const rig = await channelRig({ audiences, clock });
  const { store, twitch } = rig.channel;
  const shared = {
    ...twitch,
    store,
    clock,
    telemetry: NO_TELEMETRY,
    settings: { minWordShare: 0.8 },
    categories: shareAnswers(clock, NO_TELEMETRY)(twitch.categories),
    liveList: sharedLiveList(twitch.categories, clock),
  };
  const games = Object.keys(audiences).map((name) => ({ platform: 'list', appId: name, name }));
  async function matchThreeChannels() {
    rig.simulator.traffic.forget();
    for (const channelId of ['one', 'two', 'three']) {
      await matchAll(await planMatching({ ...shared, channelId }, games), () => undefined);
    }
    return lookUps(rig).map(({ path }) => path);
  }

  await matchThreeChannels();
  rig.simulator.world.renameCategory('2', 'Orbit Express');
  clock.jump(DAY);
  expect(await matchThreeChannels()).toEqual(['/mock/games/top', '/mock/games']);
  expect((await store.categories.get(['2'])).get('2').name).toBe('Orbit Express');
});
