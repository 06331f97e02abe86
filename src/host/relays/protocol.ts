// Between `bestgame relay` on a streamer's PC and a server.
//
//   POST /relay/pair     {name}  ->  PairingAnswer
//   GET  /relay/socket   with the token; 425 until the code is entered, 401 once that cannot happen,
//                        423 while the channel is paused, 426 through a proxy that passes no WebSockets
//   PUT  /relay/games    with the token: RelayedGame[], on connecting and on each READ;
//                        413 when the channel's library has no room for them
import { z } from 'zod';
import { MINUTE } from '../../core/base/clock.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';

export const pairingSchema = z.object({
  code: z.string().describe('For the streamer to enter on their dashboard.'),
  token: z.string(),
});
export type PairingAnswer = z.infer<typeof pairingSchema>;

/** All that leaves the PC. */
export type RelayedGame = Omit<OwnedGame, 'imageUrl'>;

export const PAIRING_LIFETIME = 10 * MINUTE;
/** The only message that the server sends. */
export const READ = '{"type":"read"}';
export const NOT_YET_PAIRED = 425;
export const CHANNEL_PAUSED = 423;
export const UPGRADE_DROPPED = 426;
export const RELAY_CLOSE = { unpaired: 4001, replaced: 4002 };
