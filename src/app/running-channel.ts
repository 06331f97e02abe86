// Wires up a channel while it runs: bot, vote, pulse and all that the pages show. A streamer's PC
// has one of these, and a server one for each streamer; they differ only in their surroundings.
import { createBot, type Bot } from '../bot/bot.ts';
import { TEXT_ANSWERS } from '../bot/text-answers.ts';
import type { AuditEntry } from '../core/access/audit.ts';
import { keepShownOrder } from '../core/advice/shown-order.ts';
import type { Cancel } from '../core/base/clock.ts';
import { createQueue, type Queue } from '../core/base/concurrency.ts';
import type { Log } from '../core/base/log.ts';
import type { Observable } from '../core/base/observable.ts';
import { messageOf } from '../core/base/problem.ts';
import type { Fit } from '../core/base/wording.ts';
import { publicName } from '../core/chat/command-settings.ts';
import type { MatchingSurroundings } from '../core/collector/behind-scans.ts';
import type { OwnedGame } from '../core/library/owned-game.ts';
import type { Claims } from '../core/pacing/claims.ts';
import { throttle } from '../core/pacing/throttle.ts';
import { loadBestTimes } from '../core/planning/best-times.ts';
import type { StreamSlot } from '../core/planning/stream-schedule.ts';
import type { BallotBox } from '../core/show/ballot-box.ts';
import { createPulse, type PulseCounter } from '../core/show/pulse.ts';
import { createSwitching } from '../core/show/switching.ts';
import { createVoting } from '../core/show/voting.ts';
import { statusOf } from '../core/status/checks.ts';
import type { Condition } from '../core/status/status-view.ts';
import { addedFileView } from '../core/views/added-file-view.ts';
import { opportunitiesView } from '../core/views/opportunities-view.ts';
import { rankingView } from '../core/views/ranking-view.ts';
import type { ChannelControls } from '../dashboard/controls.ts';
import type { Hub } from '../overlay/hub.ts';
import type { OnStreamTopic, TopicStates } from '../overlay/protocol.ts';
import { needsScan, pulseSettings } from '../settings/conversions.ts';
import { openLanguage } from './channel-language.ts';
import type { Channel } from './channel.ts';
import { openLinks, type ChannelLinks, type LinkParts } from './links.ts';
import { readUpload, saveUpload, type CheckRoom } from './uploads.ts';

/** What another process must look at again. `stored` is anything but the vote and the pulse. */
export type Change = 'stored' | 'figures' | 'status' | 'vote' | 'pulse';

export interface Surroundings extends LinkParts {
  hub: Hub;
  log: Log;
  claims: Claims;
  ballotBox: BallotBox;
  pulseCounter: PulseCounter;
  readUpload?: typeof readUpload;
  checkRoom?: CheckRoom;
  condition: () => Promise<Condition>;
  fit?: Fit;
  /** Where channels take turns at matching. A PC has only one. */
  matchInTurn?: Queue;
  measureFinds?: MatchingSurroundings['measureFinds'];
  isPulseWatched: () => boolean;
  tellOthers: (change: Change) => void;
}

export interface RunningChannel extends ChannelControls {
  bot: Bot;
  links: ChannelLinks;
  /** Catches up with what another process has changed. */
  follow(change: Change): Promise<void>;
  stop(): void;
}

export async function runChannel(channel: Channel, around: Surroundings): Promise<RunningChannel> {
  const { id, store, own, settings, clock, collector, twitch, telemetry } = channel;
  const { hub, log, claims, tellOthers } = around;
  const { advice } = collector;
  const onFailure = (error: unknown): void => log.warn(messageOf(error));

  function audit(entry: Omit<AuditEntry, 'at'>): void {
    own.audit.add({ ...entry, at: clock.now() }).catch(onFailure);
  }

  const voting = createVoting({
    box: around.ballotBox,
    channel: own,
    advice,
    clock,
    onFailure,
    settings: () => ({
      options: settings.get().VOTE_OPTIONS,
      seconds: settings.get().VOTE_SECONDS,
    }),
    onChange: () => tellOthers('vote'),
  });
  const pulse = createPulse({
    counter: around.pulseCounter,
    isWatched: around.isPulseWatched,
    claims,
    clock,
    onFailure,
    settings: () => pulseSettings(settings.get(), advice.get().settings.simulated),
    onChange: () => tellOthers('pulse'),
  });
  const switching = createSwitching({
    isOn: () => settings.get().SWITCH_GAME,
    edit: twitch.editChannel,
    directory: twitch.categories,
    advice,
    channel: own,
    clock,
    onFailure,
    async onSwitched() {
      await stored(collector.reload());
      stored(collector.refreshLive()).catch(onFailure);
    },
  });
  const schedule = (): StreamSlot[] => settings.get().STREAM_SCHEDULE ?? [];
  const language = await openLanguage(() => settings.get().BOT_LANGUAGE);
  const words = () => language.words.get();
  const bot = await createBot({
    words,
    channel: own,
    collector,
    voting,
    pulse,
    switching,
    claims,
    clock,
    telemetry,
    log,
    bestTimes: (categoryId) =>
      loadBestTimes(
        { history: store.history, own, schedule: schedule(), settings: advice.get().settings },
        categoryId,
        clock.now(),
      ),
    switchAfterVote: () => settings.get().SWITCH_AFTER_VOTE,
    audit: (action, detail = '') => audit({ action, detail, from: 'chat' }),
  });
  const links = await openLinks(channel, around);

  let revision = 0;
  async function status() {
    const condition = await around.condition();
    return statusOf({ ...condition, library: { ...condition.library, revision } }, around.fit);
  }
  const publishStatus = throttle(
    clock,
    async () => hub.publish(id, 'status', await status()),
    onFailure,
  );
  // Working it out takes queries, which only an open dashboard is worth.
  const showStatus = (): void =>
    hub.hasDashboard(id) ? publishStatus() : hub.withdraw(id, 'status');
  function libraryMayHaveChanged(): void {
    revision++;
    showStatus();
  }

  /** Shows the value now and after each change. */
  function watch<T>(source: Observable<T>, use: (value: T) => void): Cancel {
    use(source.get());
    return source.onChange(use);
  }

  const nameOf = (command: string): string | null => publicName(bot.commands, command);
  function show<T extends OnStreamTopic>(topic: T, state: TopicStates[T]): void {
    hub.publish(id, topic, { ...state, botLanguage: words().language });
  }
  const showRanking = (): void =>
    show('ranking', { ...rankingView(advice.get()), command: nameOf('bestgame') });
  const showOpportunities = (): void => show('opportunities', opportunitiesView(advice.get()));
  const showVote = (): void => show('vote', voting.view.get());
  const showPulse = (): void => show('pulse', pulse.view.get());

  const stops = [
    watch(advice, (current) => {
      showRanking();
      keepShownOrder(own, current).catch(onFailure);
      showOpportunities();
      libraryMayHaveChanged();
    }),
    watch(voting.view, showVote),
    watch(pulse.view, showPulse),
    language.words.onChange(() => {
      for (const showAgain of [showRanking, showOpportunities, showVote, showPulse]) showAgain();
    }),
    collector.matchBehind({
      inTurn: around.matchInTurn ?? createQueue(),
      measureFinds: around.measureFinds,
      onAdvised: () => tellOthers('stored'),
      onFailure,
    }),
    collector.progress.onChange(showStatus),
    collector.matching.onChange(showStatus),
    collector.lastOutcome.onChange(() => {
      libraryMayHaveChanged();
      tellOthers('stored');
    }),
    twitch.accounts.onChange(showStatus),
    settings.onChange(pulse.sync),
    settings.onChange(() => void language.sync().catch(onFailure)),
  ];
  await voting.sync();
  pulse.sync();

  /** For a change that was made here. */
  async function stored<T>(change: Promise<T>): Promise<T> {
    const result = await change;
    tellOthers('stored');
    return result;
  }

  async function changeUpload(name: string, games: OwnedGame[] | null): Promise<void> {
    await saveUpload(store, id, name, games, around.checkRoom);
    void collector.scanAfresh();
  }

  return {
    id,
    store,
    clock,
    collector,
    voting,
    pulse,
    switching,
    bot,
    status,
    showStatus,
    audit,
    auditLog: own.audit,
    categories: twitch.categories,
    channelLanguage: twitch.channelLanguage,
    links: { ...links, rotate: (link) => stored(links.rotate(link)) },
    commands: {
      list: () => bot.commands.list(),
      update: (name, change) => stored(bot.commands.update(name, change)).then(showRanking),
    },
    text: (answer) => TEXT_ANSWERS[answer](words(), advice.get(), clock.now(), nameOf),

    async libraryChanged(only) {
      if (!only) await stored(collector.reload());
      else await stored('starred' in only ? collector.restar(only) : collector.withhold(only));
    },

    settings: {
      list: () => settings.list(),
      schedule,
      async update(changes) {
        const before = settings.get();
        await stored(settings.update(changes));
        await language.sync();
        await collector.reload();
        if (needsScan(before, settings.get())) void collector.scanAfresh();
      },
    },

    uploads: {
      async add(name, bytes) {
        const reading = await (around.readUpload ?? readUpload)(name, bytes);
        await changeUpload(name, reading.games);
        return addedFileView(reading);
      },
      remove: (name) => changeUpload(name, null),
    },

    async follow(change) {
      if (change === 'vote') return voting.sync();
      if (change === 'status') showStatus();
      else if (change === 'pulse') pulse.sync();
      else if (change === 'figures') await collector.rerank();
      else {
        await Promise.all([settings.reload(), links.reload(), bot.commands.reload()]);
        await collector.reload();
      }
    },

    stop() {
      for (const stop of stops) stop();
      for (const part of [voting, pulse]) part.stop();
    },
  };
}
