import { inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { Findings, type Reason } from '../reading/findings.ts';
import { ownedGame, withoutRepeats } from '../reading/owned-game.ts';
import { isReleasedGame } from './releases.ts';

export interface Rom {
  /** As collections spell it: `Title, The - Subtitle (Region) (Disc 1) [flags]`. */
  label: string;
  /** libretro's name for the system, where the label is one that its thumbnails go by. */
  system: string | undefined;
  category?: string;
}

const THUMBNAILS = 'https://thumbnails.libretro.com';
/** No file system allows a longer name. */
const LONGEST_LABEL = 255;

const NOT_RELEASED: Reason = { why: 'a demo, prototype, magazine or cheat disc, or the like' };

export const ROM_SET_CODE: Reason = {
  why: "the label is an arcade ROM set's code, not a title",
  remedy:
    "Scan the folder again with the arcade core's DAT file or a scraper, which gives each game its title.",
};

const MOVED_ARTICLE = /^(.+?), (The|An?|Les?|La|L'|El|Los|Las|Il|Der|Die|Das|De|Het)(?=$| - |: )/;
/** The releases whose box art is likeliest to exist and to be in English, best first. */
const REGIONS = [/\((?:[^)]*, )?USA?\b/, /\(World\b/, /\(Europe\b/];

/** Arcade ROMs go by short codes such as `sf2ce`, and many of those are other games' names. */
export const isRomSetCode = (label: string, whereFrom: string): boolean =>
  /^(?!\d+$)[a-z\d_]{1,16}$/.test(label) &&
  /mame|arcade|fbneo|final ?burn|\bfba|fb alpha|neo[ _-]?geo\b|\bcps\d|naomi|atomiswave/i.test(
    whereFrom,
  );

export function titleOf(label: string): string {
  const untagged = label
    .replace(/\s+/g, ' ')
    .replaceAll(' – ', ' - ')
    .replace(/(?<=\S) ?[([].*/, '');
  // A release with two names has both, as "One ~ Other".
  const [name = ''] = untagged.trim().split(' ~ ');
  return name
    .replace(MOVED_ARTICLE, (_, title: string, article: string) =>
      article.endsWith("'") ? article + title : `${article} ${title}`,
    )
    .replaceAll(' - ', ': ');
}

/** Of all that was ever dumped, only the games that were sold. Nothing is known to be installed. */
export async function readCatalogueRoms(
  roms: readonly Rom[],
  subject: string,
): Promise<SourceReading> {
  const findings = new Findings(subject);
  const released = await inSlices(roms, (rom) =>
    isReleasedGame(rom.label.slice(0, LONGEST_LABEL), rom.category)
      ? rom
      : findings.leaveOut(rom.label, NOT_RELEASED),
  );
  return findings.reading(await gamesOf(released, null));
}

/** A beta or a prototype stays: the streamer chose to have it. */
export const playlistGames = (roms: readonly Rom[]): Promise<OwnedGame[]> => gamesOf(roms, true);

/** One game for each title, however many regions, revisions and discs it has. */
async function gamesOf(roms: readonly Rom[], installed: boolean | null): Promise<OwnedGame[]> {
  const releases = await inSlices(roms, (rom) => {
    if (rom.label.length > LONGEST_LABEL || rom.label.startsWith('[BIOS]')) return [];
    const name = titleOf(rom.label);
    if (name === '') return [];
    const game = ownedGame({ platform: 'retro', name, installed, imageUrl: boxArt(rom) });
    return { game, rank: rankOf(rom.label) };
  });
  const bestFirst = releases.sort((a, b) => a.rank - b.rank).map(({ game }) => game);
  const games = withoutRepeats(bestFirst, ({ name }) => name.toLowerCase());
  return games.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** By region, then the plainest label: a first release rather than a revision or a reissue. */
function rankOf(label: string): number {
  const region = REGIONS.findIndex((pattern) => pattern.test(label));
  return (region < 0 ? REGIONS.length : region) * (LONGEST_LABEL + 1) + label.length;
}

function boxArt({ label, system }: Rom): string | undefined {
  if (!system) return undefined;
  // Half of a surrogate pair, which damaged JSON can hold, cannot be put in a URL.
  const segment = (name: string) => encodeURIComponent(name.replace(/[&*/:`"<>?\\|\p{Cs}]/gu, '_'));
  return `${THUMBNAILS}/${segment(system)}/Named_Boxarts/${segment(label)}.png`;
}
