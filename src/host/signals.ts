import type { Change } from '../app/running-channel.ts';
import type { Outdated } from '../core/history/shared-figures.ts';

/** Signals say only what to look at again; the facts are in PostgreSQL and Redis. */
export type Signal =
  | { kind: 'changed'; channelIds: string[] | 'all'; change: Change }
  | ({ kind: 'outdated' } & Outdated)
  | { kind: 'status' | 'left' | 'paused' | 'signed-out'; channelId: string }
  | { kind: 'presence'; overlays: Record<string, [all: number, pulse: number]> }
  | { kind: 'relay-connected'; relayId: string; connectionId: string }
  | { kind: 'relay-read' | 'relay-answered' | 'relay-unpaired'; relayId: string };
