const SERVICES = {
  auth: { real: 'https://id.twitch.tv/oauth2', mock: '/auth' },
  igdb: { real: 'https://api.igdb.com/v4', mock: '/igdb/v4' },
};

/** Sends all Twitch traffic of this process to a loopback port. twurple reads the same variable. */
export function redirectTwitchTo(port: number): void {
  process.env.TWURPLE_MOCK_API_PORT = String(port);
}

/** For the calls that do not go through twurple, redirected as twurple redirects its own. */
export function twitchUrl(service: keyof typeof SERVICES, path: string): string {
  const port = process.env.TWURPLE_MOCK_API_PORT;
  const { real, mock } = SERVICES[service];
  return port ? `http://localhost:${port}${mock}/${path}` : `${real}/${path}`;
}

/** twurple's IRC client ignores the variable. It appends a port, which here falls into the query. */
export function ircAddress(): { ssl?: boolean; hostName?: string } {
  const port = process.env.TWURPLE_MOCK_API_PORT;
  return port ? { ssl: false, hostName: `127.0.0.1:${port}/irc?p=` } : {};
}

export function eventSubUrl(): string {
  const port = process.env.TWURPLE_MOCK_API_PORT;
  return port ? `ws://127.0.0.1:${port}/ws` : 'wss://eventsub.wss.twitch.tv/ws';
}
