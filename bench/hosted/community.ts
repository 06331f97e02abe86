// The members of a server, put straight into its database. Each has 300 of the same 3,000 games.
import { loadLinkTokens } from '../../src/app/link-tokens.ts';
import { DAY } from '../../src/core/base/clock.ts';
import { HOST_CHANNEL } from '../../src/core/hosting/hosting-store.ts';
import { figuresOf } from '../../src/core/scoring/figures.ts';
import { noise } from '../../src/simulator/noise.ts';
import { CONFIDENTIAL_CLIENT } from '../../src/simulator/simulator.ts';
import { HOSTED_BOT_SCOPES } from '../../src/twitch/scopes.ts';
import { query } from '../../tests/support/servers.ts';
import { generatedScene } from '../product.ts';

const CATEGORIES = 3000;
export const GAMES = 300;
const DAYS = 90;
export const BOT = 'the_bot';

export const scene = generatedScene(CATEGORIES);

async function signIn(secrets, simulator, role: string, user, scopes: string[]) {
  const { accessToken, refreshToken, expiresAt } = simulator.tokens.issue(
    CONFIDENTIAL_CLIENT,
    user,
    scopes,
  );
  const tokens = { accessToken, refreshToken, expiresAt };
  const account = { ...tokens, userId: user.id, login: user.login, scopes, lapsed: false };
  await secrets.set(`account.${role}`, JSON.stringify(account));
}

export async function signInBot(store, simulator) {
  const bot = simulator.world.user(BOT);
  await signIn(store.channel(HOST_CHANNEL).secrets, simulator, 'bot', bot, HOSTED_BOT_SCOPES);
}

async function join(store, simulator, index: number) {
  const user = simulator.world.user(`streamer${index}`);
  await store.members.join(user.id);
  await signIn(store.channel(user.id).secrets, simulator, 'streamer', user, ['channel:bot']);
  return { ...user, token: (await loadLinkTokens(store, user.id)).overlay };
}

/** A row for each category and day, as after 90 days. Rows are what is read, so one sample fills each. */
async function addHistory(store) {
  for (let day = DAYS - 1; day > 0; day--) {
    const samples = scene.categories.map(({ id }, index) => ({
      categoryId: id,
      takenAt: Date.now() - day * DAY,
      ...figuresOf(index % 3 === 0 ? [9, 4, 1] : []),
    }));
    await store.history.add('', samples, DAY);
  }
}

/** As signing in and adding a file would leave them: before their first scan, or once `matched`. */
export async function enrol(store, simulator, channels: number, { matched }) {
  await signInBot(store, simulator);
  await addHistory(store);
  if (matched) {
    const art = (id) => `https://static-cdn.jtvnw.net/ttv-boxart/${id}_IGDB-{width}x{height}.jpg`;
    await store.categories.save(
      scene.categories.map((one) => ({ ...one, boxArtUrl: art(one.id) })),
    );
  }

  const members = [];
  for (let index = 0; index < channels; index++) {
    const member = await join(store, simulator, index);
    members.push(member);
    const first = Math.floor(noise(index) * CATEGORIES);
    const owned = Array.from(
      { length: GAMES },
      (_, game) => scene.categories[(first + game * 7) % CATEGORIES],
    );
    const unknown = { playtimeMinutes: null, lastPlayed: null, installed: null };
    const games = owned.map(({ name }) => ({ platform: 'list', appId: name, name, ...unknown }));
    const own = store.channel(member.id);
    await own.saveRecord('uploads', [['games.txt', games]]);
    if (!matched) continue;

    const match = ({ id, name }) => ({
      categoryId: id,
      title: name,
      method: 'exact',
      doubtful: false,
    });
    await own.replaceSources([{ id: 'upload:games.txt', games }]);
    await own.saveMatches(new Map(owned.map((one) => [`list:${one.name}`, match(one)])));
    await own.saveRecord('matchesCheckedOn', Math.floor(Date.now() / DAY));
  }
  return members;
}

/** More members, each with the library and all that a server has noted of one of the `models`. */
export async function enrolCopies(store, databaseUrl: string, simulator, models, total: number) {
  const members = [];
  for (let index = models.length; index < total; index++) {
    members.push(await join(store, simulator, index));
  }
  const pairs = members.map(({ id }, index) => `('${id}', '${models[index % models.length].id}')`);
  const copied = {
    records: 'name, value',
    library_sources: 'id, position, games',
    matches: 'game_key, match',
    interests: 'language, category_ids, complete, changed_at, read_at',
  };
  for (const [table, columns] of Object.entries(copied)) {
    await query(
      databaseUrl,
      // Without triggers, which check each row's member.
      `set session_replication_role = replica;
       insert into ${table} (channel_id, ${columns}) select copy, ${columns}
       from (values ${pairs.join()}) as pairs (copy, model) join ${table} on channel_id = model`,
    );
  }
  return members;
}
