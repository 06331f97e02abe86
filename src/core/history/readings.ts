/** A category's live streams at one moment. */
export interface Reading {
  categoryId: string;
  takenAt: number;
  /** Most viewers first. */
  viewerCounts: number[];
}

/** The latest reading of each category. */
export interface ReadingStore {
  save(language: string, readings: readonly Reading[]): Promise<void>;
  get(language: string, categoryIds: readonly string[]): Promise<Map<string, Reading>>;
}

export async function notMeasuredSince(
  store: ReadingStore,
  time: number,
  { language, categoryIds }: { language: string; categoryIds: readonly string[] },
): Promise<string[]> {
  const readings = await store.get(language, categoryIds);
  return categoryIds.filter((id) => (readings.get(id)?.takenAt ?? 0) < time);
}
