import { lookAtOwnStream } from '../../../src/app/pc/record-streams.ts';
import { MINUTE } from '../../../src/core/base/clock.ts';
import { chatterCounterInMemory } from '../../../src/core/my-streams/chatters.ts';
import { loadStreams } from '../../../src/core/my-streams/load-streams.ts';
import type { Simulator } from '../../../src/simulator/simulator.ts';
import { fakeClock } from '../../support/fake-clock.ts';
import { channelRig, STREAMER, type RigOptions } from '../../support/rig.ts';

/** What a streamer does on the simulated Twitch. */
export function broadcaster({ world }: Simulator, login = STREAMER) {
  const user = world.user(login);
  const stream = { userId: user.id, categoryId: '', viewers: 0, language: 'en', startedAt: 0 };
  const stop = () => void (world.streams = world.streams.filter((other) => other !== stream));
  return {
    user,
    stream,
    stop,
    start(categoryId: string, viewers = 4) {
      stop();
      world.streams.push(Object.assign(stream, { categoryId, viewers, startedAt: world.now() }));
    },
  };
}

/** A PC that has scanned once, and on which the test says when bestgame looks. */
export async function streamsRig(options: RigOptions = {}) {
  const clock = fakeClock(Math.floor(Date.now() / MINUTE) * MINUTE);
  const rig = await channelRig({ clock, ...options });
  await rig.scan();
  const { channel } = rig;
  const began = clock.now();

  let chatters = chatterCounterInMemory(clock);
  function restart() {
    chatters = chatterCounterInMemory(clock);
    chatters.setListening(true);
  }
  restart();

  const pass = (minutes: number) => clock.jump(minutes * MINUTE);
  const look = () => lookAtOwnStream(channel, chatters);
  const streams = () =>
    loadStreams(channel.store, channel.id, channel.collectorSettings(), clock.now());
  return {
    ...rig,
    ...broadcaster(rig.simulator),
    clock,
    restart,
    pass,
    look,
    streams,
    parts: async () => (await streams())[0].parts,
    minute: (minutes: number) => began + minutes * MINUTE,
    setListening: (listening: boolean) => chatters.setListening(listening),
    chat(...userIds: string[]) {
      clock.jump(1);
      for (const userId of userIds) chatters.hear(userId);
      clock.jump(-1);
    },
    async watch(minutes: number, step = 1) {
      for (let passed = 0; passed < minutes; passed += step) {
        pass(step);
        await look();
      }
    },
  };
}
