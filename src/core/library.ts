export interface OwnedGame {
  /** The store in lower case (`steam`, `gog`), or `list` for a title that names no store. */
  platform: string;
  /** The store's own id. A source that has none uses the title. */
  appId: string;
  name: string;
  /** Here and below, null means that the source does not say. */
  playtimeMinutes: number | null;
  lastPlayed: number | null;
  installed: boolean | null;
  /** The source's own box art. */
  imageUrl?: string;
  /** Hidden or private in the launcher, or adults-only by the store's data. */
  startsHidden?: 'launcher' | 'adult';
}

export interface SourceReading {
  games: OwnedGame[];
  /** What was left out of a source that could otherwise be read, with cause and remedy. */
  warnings: string[];
}

export interface LibrarySource {
  /** Stays the same from run to run: the source's last good reading is stored under it. */
  id: string;
  /** What the streamer calls it. */
  name: string;
  /** Rejects with a `Problem` when the source cannot be read at all. */
  read(): Promise<SourceReading>;
}
