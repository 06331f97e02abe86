// What an operator does to a rig's server, and what a member then sees.
import { query } from '../support/servers.ts';

/** Stops every instance, changes the settings, and starts them again. */
export async function restart(rig, changes = {}) {
  for (const { child } of rig.hosts) child.kill('SIGTERM');
  await Promise.all(rig.hosts.map(({ ended }) => ended));
  Object.assign(rig.env, changes);
  for (const index of rig.hosts.keys()) rig.hosts[index] = await rig.startInstance(index);
}

export const logOf = (rig) => () => rig.hosts.map(({ output }) => output.stderr).join('');
export const chatOf = (streamer) => async () => (await streamer.get('/api/status')).chat;
export const pauseOf = (streamer) => async () => (await streamer.get('/api/session')).paused;
export const readinessOf = (rig) => async () =>
  (await fetch(`${rig.hosts[0].origin}/readyz`)).json();

/** Moves a member's times, in place of waiting. */
export const setMember = (rig, { id }, change: string) =>
  query(rig.env.DATABASE_URL, `update members set ${change} where channel_id = '${id}'`);

/** Of a channel, on every conduit. */
export const subscriptionsOf =
  (rig, { id }) =>
  () =>
    [...rig.simulator.eventSub.conduits.all.values()]
      .flatMap(({ subscriptions }) => subscriptions)
      .filter(({ condition }) => condition.broadcaster_user_id === id)
      .map(({ type, condition }) => `${type} ${condition.user_id ?? ''}`.trim());

/** Starts `bestgame relay` on the rig's PC, and pairs it. */
export async function pairedRelay(rig, streamer) {
  const relay = rig.start(['relay', rig.publicUrl]);
  await streamer.api('POST', '/api/relay/pair', { code: (await relay.shows(/the code (\S+)/))[1] });
  await relay.shows(/Sent \d+ games/);
  return relay;
}
