import type { Choices } from '../parts/fields.tsx';
import type { SettingGroup } from './wording.ts';

const CONSOLES: Choices = Object.entries({
  nes: 'NES',
  snes: 'SNES',
  n64: 'Nintendo 64',
  gamecube: 'GameCube',
  wii: 'Wii',
  gb: 'Game Boy',
  gbc: 'Game Boy Color',
  gba: 'Game Boy Advance',
  ds: 'DS',
  mastersystem: 'Master System',
  genesis: 'Genesis',
  segacd: 'Sega CD',
  saturn: 'Saturn',
  dreamcast: 'Dreamcast',
  gamegear: 'Game Gear',
  ps1: 'PlayStation',
  ps2: 'PlayStation 2',
  psp: 'PSP',
  xbox: 'Xbox',
  pcengine: 'PC Engine',
  atari2600: 'Atari 2600',
  '3do': '3DO',
  all: 'All of them',
});

export const STEAM: SettingGroup = {
  title: 'Steam',
  lead: 'Steam can also list the games that you have never installed or started.',
  settings: {
    STEAM_API_KEY: {
      label: 'Steam key',
      help: 'That needs a key, which steamcommunity.com/dev/apikey gives you.',
    },
    STEAM_USER_ID: {
      label: 'Steam profile',
      help: "Your profile's address or custom name. On your own PC, empty means whoever last signed in to Steam.",
    },
  },
};

export const FILTERS: SettingGroup = {
  title: 'Which games count',
  settings: {
    STARRED_ONLY: {
      label: 'Starred games only',
      help: 'The ranking, the vote and the week plan draw on no others.',
      control: 'toggle',
    },
    LIBRARY_INSTALLED_ONLY: {
      label: 'Installed games only',
      help: 'Leaves out games that are not known to be installed, but none that you added with "Add a game".',
      control: 'toggle',
    },
    LIBRARY_PLATFORMS: {
      label: 'Only these stores',
      help: 'Such as "steam, gog". Xbox is xboxone, Ubisoft is uplay and EA is origin. Empty counts them all.',
    },
    MATCH_WORD_SHARE: {
      label: 'How alike names must be',
      help: "The part of a title's words that its Twitch category must have, from 0 to 1.",
    },
    RETRO_SYSTEMS: {
      label: 'Retro consoles',
      help: 'Adds every released game of each console. The first scan then takes a while.',
      control: { someOf: CONSOLES },
    },
  },
};

export const FOLDERS: SettingGroup = {
  title: 'Where your launchers are',
  lead: 'Only needed when a launcher is not in its usual place.',
  settings: {
    LIBRARY_AUTODETECT: {
      label: 'Look for launchers on this PC',
      help: 'When this is off, only the places below are read.',
      control: 'toggle',
    },
    LIBRARY_FILES: {
      label: 'Lists of games',
      help: 'Files, or the folders of other launchers, to read at every scan, with ; between them on Windows and : elsewhere.',
    },
    STEAM_PATH: { label: 'Steam folder', help: 'The one with steamapps in it.' },
    GOG_GALAXY_PATH: { label: 'GOG Galaxy folder', help: 'The one with galaxy-2.0.db in it.' },
    EPIC_PATH: { label: 'Epic folder', help: "The launcher's Data folder." },
    HEROIC_PATH: { label: 'Heroic folder', help: 'The one with store_cache in it.' },
    LEGENDARY_PATH: { label: 'Legendary folder', help: 'The one with metadata in it.' },
    RETROARCH_PATH: {
      label: 'RetroArch folder',
      help: 'Its own folder, or that of its playlists.',
    },
  },
};
