import { Command } from 'commander';
import { readManifest } from '../app/version.ts';
import { autostart } from './commands/autostart.ts';
import { streams } from './commands/streams.ts';
import { conduits } from './commands/conduits.ts';
import { demo } from './commands/demo.ts';
import { doctor } from './commands/doctor.ts';
import { heatmap } from './commands/heatmap.ts';
import { history } from './commands/history.ts';
import { host } from './commands/host.ts';
import { library } from './commands/library.ts';
import { login } from './commands/login.ts';
import { logout } from './commands/logout.ts';
import { hide, skip, star, unhide, unstar } from './commands/marks.ts';
import { match } from './commands/match.ts';
import { matches } from './commands/matches.ts';
import { members } from './commands/members.ts';
import { open } from './commands/open.ts';
import { opportunities } from './commands/opportunities.ts';
import { overlay } from './commands/overlay.ts';
import { plan } from './commands/plan.ts';
import { quit } from './commands/quit.ts';
import { rank } from './commands/rank.ts';
import { relay } from './commands/relay.ts';
import { review } from './commands/review.ts';
import { scan } from './commands/scan.ts';
import { start } from './commands/start.ts';

const COMMANDS = [
  start,
  demo,
  open,
  quit,
  autostart,
  login,
  logout,
  doctor,
  library,
  scan,
  rank,
  opportunities,
  heatmap,
  plan,
  streams,
  history,
  overlay,
  matches,
  match,
  review,
  hide,
  unhide,
  skip,
  star,
  unstar,
  host,
  members,
  conduits,
  relay,
];

export function createProgram(): Command {
  const { version, description } = readManifest();
  const program = new Command('bestgame')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help to see what is possible.');
  for (const create of COMMANDS) program.addCommand(create().copyInheritedSettings(program));
  return program;
}
