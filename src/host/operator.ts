// What an operator's commands do. They run beside the instances, on the same PostgreSQL and Redis.
import { systemClock as clock } from '../app/system-clock.ts';
import { isoTime } from '../core/base/clock.ts';
import { unique } from '../core/base/lists.ts';
import type { Log } from '../core/base/log.ts';
import { Problem } from '../core/base/problem.ts';
import { NO_TELEMETRY } from '../core/base/telemetry.ts';
import { channelName, isNamed } from '../core/hosting/channel-names.ts';
import type { Member } from '../core/hosting/members.ts';
import { erasureTime, type PauseCause } from '../core/hosting/pauses.ts';
import type { Settings } from '../settings/definitions.ts';
import { conduitApi } from '../twitch/conduit/api.ts';
import { CONDUIT_LOCK, ownConduitId, saveOwnConduit, useOf } from './chat/own-conduit.ts';
import { openInstance, type Instance } from './instance.ts';
import { erase } from './membership/departures.ts';
import { storedAccount } from './membership/sign-ins.ts';

export interface MemberView {
  id: string;
  login: string | null;
  state: 'active' | 'paused';
  signedInAt: string | null;
  /** Why the bot is not in their chat, if that is known. */
  chatProblem: string | null;
  paused: { cause: PauseCause; since: string; erasedAt: string } | null;
}

export interface ConduitView {
  id: string;
  shards: number;
  state: 'this server' | 'in use' | 'idle';
}

const viewOf = ({ id, login, signedInAt, problem, pause }: Member): MemberView => ({
  id,
  login,
  state: pause ? 'paused' : 'active',
  signedInAt: signedInAt === null ? null : isoTime(signedInAt),
  chatProblem: problem,
  paused: pause && {
    cause: pause.cause,
    since: isoTime(pause.at),
    erasedAt: isoTime(erasureTime(pause)),
  },
});

/** With their logins, which an older version kept only with the sign-in. */
async function allMembers(instance: Instance): Promise<Member[]> {
  const members = await instance.store.members.all();
  for (const member of members) {
    member.login ??= (await storedAccount(instance, member.id))?.login ?? null;
  }
  return members;
}

function memberNamed(members: readonly Member[], text: string): Member {
  const [member, other] = members.filter((each) => isNamed(channelName(text) ?? '', each));
  if (member && !other) return member;
  throw new Problem(
    `${member ? 'Several members have had the login' : 'No member is called'} "${text}", so nobody was removed.`,
    'Take the id from "bestgame members list".',
  );
}

async function conduits(instance: Instance): Promise<ConduitView[]> {
  const api = conduitApi(instance.twitch.helix.app);
  const ownId = await ownConduitId(instance);
  const stateOf = async (id: string): Promise<ConduitView['state']> => {
    if (id === ownId) return 'this server';
    return (await useOf(instance, api, id)) === 'in use' ? 'in use' : 'idle';
  };
  return Promise.all(
    (await api.list()).map(async ({ id, shards }) => ({ id, shards, state: await stateOf(id) })),
  );
}

function otherConduit(all: readonly ConduitView[], id: string, force: boolean): void {
  const state = all.find((conduit) => conduit.id === id)?.state;
  if (state === undefined) {
    throw new Problem(
      `This application has no conduit "${id}".`,
      '"bestgame conduits" lists them.',
    );
  }
  if (state === 'this server') {
    throw new Problem(`${id} is this server's own conduit.`, 'Nothing has changed.');
  }
  if (state === 'in use' && !force) {
    throw new Problem(
      `Another server is connected to ${id}, and would lose chat.`,
      'Stop that server first, or add --force.',
    );
  }
}

function operatorOf(instance: Instance) {
  const { store, twitch } = instance;
  const api = conduitApi(twitch.helix.app);
  return {
    store,
    members: async () => (await allMembers(instance)).map(viewOf),

    /** All of them or, when a name is wrong, none. */
    async removeMembers(names: readonly string[]): Promise<MemberView[]> {
      const members = await allMembers(instance);
      const named = unique(names.map((name) => memberNamed(members, name)));
      for (const member of named) await erase(instance, member, 'the operator removed it');
      return named.map(viewOf);
    },

    conduits: () => conduits(instance),

    /** Resolves with the conduit that was the server's until now, and has been deleted. */
    adoptConduit: (id: string, force: boolean) =>
      store.withLock(CONDUIT_LOCK, async () => {
        const all = await conduits(instance);
        otherConduit(all, id, force);
        const former = all.find(({ state }) => state === 'this server')?.id;
        await saveOwnConduit(instance, id);
        if (former !== undefined) await api.remove(former);
        return former;
      }),

    /** Without ids, all that are idle. */
    deleteConduits: (ids: readonly string[], force: boolean) =>
      store.withLock(CONDUIT_LOCK, async () => {
        const all = await conduits(instance);
        for (const id of ids) otherConduit(all, id, force);
        const chosen = all.filter(({ id, state }) =>
          ids.length > 0 ? ids.includes(id) : state === 'idle',
        );
        for (const { id } of chosen) await api.remove(id);
        return chosen.map(({ id }) => id);
      }),

    historyChanged: () => instance.signal({ kind: 'changed', channelIds: 'all', change: 'stored' }),
  };
}

export type Operator = ReturnType<typeof operatorOf>;

export async function asOperator(
  settings: Settings,
  log: Log,
  work: (operator: Operator) => Promise<void> | void,
): Promise<void> {
  const instance = await openInstance({ settings, clock, log, telemetry: NO_TELEMETRY });
  try {
    await work(operatorOf(instance));
  } finally {
    instance.bus.close();
    // Redis first gets the signals that are on their way.
    await Promise.all([instance.redis.quit(), instance.store.close()]);
  }
}
