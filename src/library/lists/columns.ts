/** The headings that mean each thing, likeliest first, without case, spaces or punctuation. */
const HEADINGS = {
  title: [
    'title',
    'gametitle',
    'gamename',
    'nameofgame',
    'game',
    'name',
    'titles',
    'games',
    'names',
    'originaltitle',
    'displayname',
    'appname',
    'titel',
    'spiel',
    'titre',
    'jeu',
    'nom',
    'titulo',
    'juego',
    'nombre',
    'jogo',
    'nome',
    'titolo',
    'gioco',
  ],
  store: ['source', 'store', 'launcher', 'platformlist', 'platform', 'platforms'],
  appId: ['appid', 'steamappid', 'gameid'],
  minutes: ['gamemins', 'playtimeminutes', 'playtimeforever', 'minutesplayed', 'minutes'],
  hours: ['playtimehours', 'hoursplayed', 'hours'],
  /** Seconds in Playnite's export; anywhere else the unit is anyone's guess. */
  playtime: ['playtime'],
  lastPlayed: ['lastplayed', 'lastactivity'],
  installed: ['isinstalled', 'installed'],
  hidden: ['ishidden', 'hidden'],
  themes: ['themes'],
  cover: ['verticalcover'],
} as const;

export type Column = keyof typeof HEADINGS;

/** Where each recognised column is. */
export type Columns = ReadonlyMap<Column, number>;

/** Letters and digits only, in lower case and without accents. */
export const bare = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

export function columnsIn(cells: readonly string[]): Columns {
  const headings = cells.map(bare);
  return new Map(
    (Object.keys(HEADINGS) as Column[]).flatMap((column) => {
      const heading = HEADINGS[column].find((name) => headings.includes(name));
      return heading ? [[column, headings.indexOf(heading)] as const] : [];
    }),
  );
}
