// Twitch sends the browser back to the dashboard's bare address, so the page that it left is kept.
const KEY = 'bestgame-way-back';

export function leaveFor(url: string): void {
  sessionStorage.setItem(KEY, location.hash);
  location.assign(url);
}

/** The page that was left for a sign-in, once. */
export function takeWayBack(): string | null {
  const page = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  return page;
}
