import { noise } from '../noise.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const STREAMS = 36;
const STEP = 5 * MINUTE;
const STEPS = 36;
const GAMES = 4;

interface DemoMoment {
  at: number;
  /** From 0: which of the streamer's games. */
  game: number;
  viewers: number;
  /** Since the stream began. */
  followers: number;
}

export interface DemoStream {
  startedAt: number;
  moments: DemoMoment[];
}

function momentsOf(stream: number, startedAt: number): DemoMoment[] {
  const isLast = stream === STREAMS - 1;
  const switchAt = isLast || noise('switch', stream) < 0.25 ? 20 : Infinity;
  const raidAt = isLast || noise('raid', stream) < 0.1 ? 9 : Infinity;
  const usual = (3 + stream / 20) * (0.85 + 0.3 * noise('night', stream));
  let followers = 0;
  return Array.from({ length: STEPS }, (_, step) => {
    const game = (stream + Number(step >= switchAt)) % GAMES;
    const drawn = usual * (game === 0 ? 2 : 1) * (0.75 + 0.5 * noise('viewers', stream, step));
    const raiders = step >= raidAt ? 18 * 0.6 ** (step - raidAt) : 0;
    const viewers = Math.round(drawn * Math.min(1, (step + 1) / 3) + raiders);
    if (noise('follow', stream, step) < viewers / 120) followers++;
    return { at: startedAt + (step + 1) * STEP, game, viewers, followers };
  });
}

/**
 * A growing channel with a few raids, on which the first game does twice as well. Oldest first, and
 * the last has gone on until now.
 */
export const demoStreams = (now: number): DemoStream[] =>
  Array.from({ length: STREAMS }, (_, stream) => {
    const daysAgo = 2 * (STREAMS - 1 - stream);
    const startedAt =
      daysAgo === 0 ? now - STEPS * STEP : new Date(now - daysAgo * DAY).setHours(19, 0, 0, 0);
    return { startedAt, moments: momentsOf(stream, startedAt) };
  });
