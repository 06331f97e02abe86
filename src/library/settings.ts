/** A path that is set is used even when `autodetect` is off, and replaces the usual places. */
export interface LibrarySettings {
  steamApiKey?: string;
  steamUserId?: string;
  steamApiUrl?: string;
  files: string[];
  autodetect: boolean;
  steamPath?: string;
  gogGalaxyPath?: string;
  epicPath?: string;
  heroicPath?: string;
  legendaryPath?: string;
  retroarchPath?: string;
  retroSystems: string[];
  retroCatalogueUrl?: string;
  cacheDir: string;
}
