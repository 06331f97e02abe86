// Validates each token once an hour, as Twitch requires, and pauses, resumes or erases by what it finds.
import { createHash } from 'node:crypto';
import { every, HOUR, MINUTE, SECOND, type Cancel } from '../../core/base/clock.ts';
import { coalesce } from '../../core/base/concurrency.ts';
import { duration } from '../../core/base/english.ts';
import { isAllowed } from '../../core/hosting/channel-names.ts';
import type { Member } from '../../core/hosting/members.ts';
import { KEPT_WHILE_PAUSED, PAUSE_CAUSES } from '../../core/hosting/pauses.ts';
import { OLDEST_MESSAGE } from '../../twitch/conduit/webhook.ts';
import { HOST_CHANNEL, type Instance } from '../instance.ts';
import { workOff } from '../work-off.ts';
import { erase, inLog, pause } from './departures.ts';
import { storedAccount, validAccount } from './sign-ins.ts';

const LOOK_EVERY = 5 * SECOND;
const RETRY_AFTER = 5 * MINUTE;
const AT_ONCE = 2;

/** Each member has a moment of the hour of their own, so that the requests are spread out. */
export function nextValidation(channelId: string, now: number): number {
  const moment = createHash('sha256').update(channelId).digest().readUInt32BE() % HOUR;
  return now + HOUR - ((now + HOUR - moment) % HOUR);
}

async function validate(instance: Instance, member: Member): Promise<void> {
  const { store, settings, clock } = instance;
  const { id } = member;
  const next = nextValidation(id, clock.now());
  if (!(await store.channel(id).secrets.areReadable())) {
    // Until the bot has been signed in under this key, it may just be mistyped.
    const isMeant = (await storedAccount(instance, HOST_CHANNEL)) !== null;
    return isMeant ? pause(instance, member, 'key') : store.members.validateAt(id, next);
  }
  const account = await validAccount(instance, id);
  if (!account) return pause(instance, member, 'sign-in');
  const { login } = account;
  await store.members.validateAt(id, next, login);
  if (!isAllowed(settings.ALLOWED_CHANNELS, { id, login })) {
    await pause(instance, { ...member, login }, 'unlisted');
  }
}

/** ALLOWED_CHANNELS and the key change only with a start. This asks Twitch nothing. */
async function applySettings(instance: Instance, member: Member): Promise<void> {
  const { store, settings, clock, log } = instance;
  const { id } = member;
  const login = member.login ?? (await storedAccount(instance, id))?.login ?? null;
  if (member.login === null) {
    await store.members.validateAt(id, nextValidation(id, clock.now()), login ?? undefined);
  }
  if (login !== null && !isAllowed(settings.ALLOWED_CHANNELS, { id, login })) {
    if (!member.pause) await pause(instance, { ...member, login }, 'unlisted');
    return;
  }
  if (!member.pause || member.pause.cause === 'sign-in') return;
  if (!(await store.channel(id).secrets.areReadable())) return;
  await store.members.resume(id, clock.now());
  log.info(`Resumed ${inLog(member)}: it is allowed, and its sign-in can be read.`);
}

async function eraseOverdue(instance: Instance): Promise<void> {
  const { store, clock } = instance;
  const limit = clock.now() - KEPT_WHILE_PAUSED;
  for (const { id } of await store.members.pausedBefore(limit)) {
    // They may have signed in while the others were erased.
    const member = await store.members.find(id);
    if (!member?.pause || member.pause.at >= limit) continue;
    const cause = PAUSE_CAUSES[member.pause.cause].toOperator;
    await erase(instance, member, `paused for ${duration(KEPT_WHILE_PAUSED)}, because ${cause}`);
  }
}

export interface Validation {
  start(): Cancel;
  /** Twitch has ended or refused something of this member's, and does not say whose fault it is. */
  doubt(channelId: string): Promise<void>;
  /** Twitch says that the user has disconnected the application. */
  onUserRevoked(userId: string): Promise<void>;
}

export function createValidation(instance: Instance): Validation {
  const { store, hosting, clock, onFailure } = instance;
  const validateDue = workOff({
    width: AT_ONCE,
    take: () => store.members.takeToValidate(clock.now(), clock.now() + RETRY_AFTER),
    work: (member) => validate(instance, member),
    onFailure,
  });
  const validateBot = coalesce(async () => {
    await validAccount(instance, HOST_CHANNEL);
  }, onFailure);

  let applied = false;
  const review = coalesce(async () => {
    if (!applied) {
      for (const member of await store.members.all()) await applySettings(instance, member);
    }
    applied = true;
    // Only now, so that nobody is erased whom this start has resumed.
    await eraseOverdue(instance);
  }, onFailure);

  function often(): void {
    review();
    validateDue();
  }
  function hourly(): void {
    validateBot();
    store.sessions.prune(clock.now()).catch(onFailure);
  }

  return {
    start() {
      often();
      hourly();
      const stops = [every(clock, LOOK_EVERY, often), every(clock, HOUR, hourly)];
      return () => stops.forEach((stop) => stop());
    },

    async doubt(channelId) {
      validateBot();
      await store.members.validateAt(channelId, 0);
      validateDue();
    },

    async onUserRevoked(userId) {
      if (userId === hosting.botUserId) await validAccount(instance, HOST_CHANNEL);
      const member = await store.members.find(userId);
      if (!member) return;
      // The event may be older than a new sign-in. Twitch knows; failing that, the time tells.
      const hasSignedInSince = await validAccount(instance, userId).then(
        (account) => account !== null,
        () => clock.now() - (member.signedInAt ?? 0) < OLDEST_MESSAGE,
      );
      if (hasSignedInSince) return;
      await erase(instance, member, 'its streamer disconnected the application on Twitch');
    },
  };
}
