export interface RetroSystem {
  /** The project that catalogues it: No-Intro for cartridges, Redump for discs. */
  collection: 'no-intro' | 'redump';
  /** libretro's name for it. */
  name: string;
}

const cartridges = (name: string): RetroSystem => ({ collection: 'no-intro', name });
const discs = (name: string): RetroSystem => ({ collection: 'redump', name });

export const RETRO_SYSTEMS: ReadonlyMap<string, RetroSystem> = new Map([
  ['nes', cartridges('Nintendo - Nintendo Entertainment System')],
  ['snes', cartridges('Nintendo - Super Nintendo Entertainment System')],
  ['n64', cartridges('Nintendo - Nintendo 64')],
  ['gamecube', discs('Nintendo - GameCube')],
  ['wii', discs('Nintendo - Wii')],
  ['gb', cartridges('Nintendo - Game Boy')],
  ['gbc', cartridges('Nintendo - Game Boy Color')],
  ['gba', cartridges('Nintendo - Game Boy Advance')],
  ['ds', cartridges('Nintendo - Nintendo DS')],
  ['mastersystem', cartridges('Sega - Master System - Mark III')],
  ['genesis', cartridges('Sega - Mega Drive - Genesis')],
  ['segacd', discs('Sega - Mega-CD - Sega CD')],
  ['saturn', discs('Sega - Saturn')],
  ['dreamcast', discs('Sega - Dreamcast')],
  ['gamegear', cartridges('Sega - Game Gear')],
  ['ps1', discs('Sony - PlayStation')],
  ['ps2', discs('Sony - PlayStation 2')],
  ['psp', discs('Sony - PlayStation Portable')],
  ['xbox', discs('Microsoft - Xbox')],
  ['pcengine', cartridges('NEC - PC Engine - TurboGrafx 16')],
  ['atari2600', cartridges('Atari - 2600')],
  ['3do', discs('The 3DO Company - 3DO')],
]);

export const RETRO_SYSTEM_IDS: readonly string[] = [...RETRO_SYSTEMS.keys()];
