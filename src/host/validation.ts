// Twitch requires every token to be validated hourly.
import { every, HOUR, type Cancel } from '../core/base/clock.ts';
import { SetupNeeded } from '../core/twitch/failures.ts';
import { twitchFor, type Instance } from './instance.ts';

export function keepValidating(instance: Instance): Cancel {
  const { store, twitch, clock, onFailure } = instance;
  async function validate(): Promise<void> {
    await twitch.accounts.validate('bot').catch(onFailure);
    for (const { id } of await store.members.list()) {
      // A revocation may have been missed. Subscribing again shows whether it was one.
      await twitchFor(instance, id)
        .accounts.validate('streamer')
        .catch((error: unknown) =>
          error instanceof SetupNeeded
            ? store.members.setSubscription(id, { conduitId: null, problem: null, triedAt: 0 })
            : onFailure(error),
        );
    }
    await store.sessions.prune(clock.now());
  }
  const tick = (): void => void store.unlessLocked('validation', validate).catch(onFailure);
  tick();
  return every(clock, HOUR, tick);
}
