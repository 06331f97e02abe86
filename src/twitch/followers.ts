import { z } from 'zod';
import type { Helix } from './helix.ts';

const followers = z.object({ total: z.number().int().nonnegative() });

/** Twitch tells the total to any user's token. Who follows would take a scope, and is not wanted. */
export const followerTotal = async (helix: Helix, userId: string): Promise<number> =>
  (await helix.read('channels/followers', { broadcaster_id: userId, first: '1' }, followers)).total;
