import type { ChatRoom } from '../chat-room.ts';
import { noise } from '../noise.ts';

const VIEWERS = 40;

/** What the viewers can see on the stream. */
export interface OnScreen {
  /** 0 while no vote is open. */
  voteOptions: number;
  /** Null while no pulse is shown. */
  pulseWords: { for: string; against: string } | null;
}

/** One of the demo's viewers takes part in whatever is on screen. Their taste drifts with time. */
export function takePart(
  room: ChatRoom,
  channel: string,
  { voteOptions, pulseWords }: OnScreen,
  time: number,
): void {
  const viewer = `demo_viewer${1 + Math.floor(noise('who', time) * VIEWERS)}`;
  if (voteOptions > 0 && noise('what', time) < 0.7) {
    const favourite = noise('favourite', Math.floor(time / 20_000));
    const choice = noise('loyal', time) < 0.4 ? favourite : noise('choice', time);
    room.say(channel, viewer, String(1 + Math.floor(choice * voteOptions)));
  } else if (pulseWords) {
    const mood = 0.5 + 0.35 * Math.sin(time / 15_000);
    room.say(channel, viewer, noise('side', time) < mood ? pulseWords.for : pulseWords.against);
  }
}
