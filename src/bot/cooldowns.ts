import { SECOND, type Clock } from '../core/clock.ts';
import { createRecent } from '../core/recent.ts';

const COMMAND_COOLDOWN = 5 * SECOND;
const VIEWER_COOLDOWN = 15 * SECOND;

/** Whether the viewer may use the command now. Only a use that is let through starts a cooldown. */
export type Cooldown = (userId: string) => boolean;

/** For one command. */
export function createCooldown(clock: Clock): Cooldown {
  const command = createRecent(clock, COMMAND_COOLDOWN);
  const viewers = createRecent(clock, VIEWER_COOLDOWN);
  return (userId) => {
    if (command.has('') || viewers.has(userId)) return false;
    command.add('');
    viewers.add(userId);
    return true;
  };
}
