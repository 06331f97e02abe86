// Needs PostgreSQL and Redis to be installed, and the project's git history.
import { startServers } from '../tests/support/servers.ts';
import { busyDashboard } from './hosted/busy-dashboard.ts';
import { greedyNeighbours } from './hosted/neighbours.ts';
import { scaleOut } from './hosted/scale.ts';

const servers = await startServers();
try {
  await scaleOut(servers);
  await greedyNeighbours(servers);
  await busyDashboard(servers);
} finally {
  await servers.stop();
}
