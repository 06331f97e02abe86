import { inSlices } from '../../core/base/in-slices.ts';
import type { OwnedGame } from '../../core/library/owned-game.ts';
import type { SourceReading } from '../../core/library/sources.ts';
import { FormatError } from '../formats/format-error.ts';
import { yearFirstTime } from '../formats/times.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../formats/xml.ts';
import { Findings, NOT_A_GAME } from '../reading/findings.ts';
import { hiddenBecause, ownedGame } from '../reading/owned-game.ts';
import { fileTitle } from '../retro/playlist.ts';
import { isRomSetCode, ROM_SET_CODE, titleOf } from '../retro/roms.ts';
import { listReading } from './text-list.ts';

type ReadGame = (game: XmlElement, findings: Findings, path: string) => OwnedGame | [];

const LONGEST_NAME = 255;

/** By the name of the root, whose `game` elements they read. */
const READERS: Readonly<Record<string, ReadGame>> = {
  gameList: frontendGame,
  LaunchBox: launchBoxGame,
};

export async function readXmlList(text: string, path: string): Promise<SourceReading> {
  const known = Object.entries(READERS).find(([root]) =>
    new RegExp(`<${root}[\\s/>]`, 'i').test(text),
  );
  if (!known) {
    throw new FormatError(
      'it is a web page or an XML file that bestgame does not know',
      'Export it as CSV, or save it as plain text with one title on each line.',
    );
  }
  const [root, read] = known;
  const findings = new Findings(path);
  const elements = elementsAt(await parseXml(text), `${root}/game`);
  return listReading(
    await inSlices(elements, (game) => read(game, findings, path)),
    findings,
    path,
  );
}

const isSet = (game: XmlElement, flag: string): boolean =>
  textAt(game, flag)?.toLowerCase() === 'true';

const minutesOf = (seconds = ''): number | undefined =>
  /^\d{1,12}$/.test(seconds) ? Math.round(Number(seconds) / 60) : undefined;

/** `gamelist.xml` of ES-DE, RetroPie and Batocera. */
function frontendGame(game: XmlElement, findings: Findings, path: string): OwnedGame | [] {
  const file = textAt(game, 'path')?.slice(-LONGEST_NAME) ?? '';
  const label = textAt(game, 'name')?.slice(0, LONGEST_NAME) ?? fileTitle(file);
  // ScreenScraper names a BIOS or a device so.
  if (isSet(game, 'nogamecount') || /^(ZZZ\(notgame\)|\[BIOS\])/.test(label)) {
    return findings.leaveOut(label, NOT_A_GAME);
  }
  if (isRomSetCode(label, `${path} ${file}`)) return findings.leaveOut(label, ROM_SET_CODE);
  const name = titleOf(label);
  if (name === '') return [];
  const lastPlayed = textAt(game, 'lastplayed')?.replace(
    /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)$/,
    '$1-$2-$3T$4:$5:$6',
  );
  return ownedGame({
    platform: 'retro',
    name,
    installed: true,
    playtimeMinutes: minutesOf(textAt(game, 'playtime') ?? textAt(game, 'gametime')),
    lastPlayed: yearFirstTime(lastPlayed),
    startsHidden: hiddenBecause({ hidden: isSet(game, 'hidden'), adult: isSet(game, 'adult') }),
  });
}

/** A file of LaunchBox's `Data/Platforms`. */
function launchBoxGame(game: XmlElement): OwnedGame | [] {
  const name = textAt(game, 'Title')?.slice(0, LONGEST_NAME);
  if (name === undefined) return [];
  return ownedGame({
    platform: 'list',
    name,
    playtimeMinutes: minutesOf(textAt(game, 'PlayTime')),
    lastPlayed: yearFirstTime(textAt(game, 'LastPlayedDate')),
    startsHidden: hiddenBecause({ hidden: isSet(game, 'Hide') }),
  });
}
