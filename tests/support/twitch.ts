import { onTestFinished, vi } from 'vitest';
import { createCatalogue } from '../../src/simulator/catalogue.ts';
import {
  startSimulator,
  type Simulator,
  type SimulatorOptions,
} from '../../src/simulator/simulator.ts';

/** Each category's name, with the viewers of its streams. */
export type Audiences = Record<string, number[]>;

/** One ordinary, one middling and one crowded category, best first. */
export const THREE_GAMES = {
  'Lantern Bay': [9, 7, 6, 5],
  'Orbit Couriers': [4, 2, 1],
  'Crowd Royale': Array(60).fill(1),
};

export const categoryId = (audiences: Audiences, name: string) =>
  String(Object.keys(audiences).indexOf(name) + 1);

export function setAudiences({ world }: Simulator, audiences: Audiences) {
  const categories = Object.keys(audiences).map((name, index) => ({ id: String(index + 1), name }));
  world.catalogue = createCatalogue(categories);
  world.streams = categories.flatMap(({ id, name }) =>
    audiences[name].map((viewers, place) => ({
      userId: `${id}0000${place}`,
      categoryId: id,
      viewers,
      language: 'en',
    })),
  );
}

/** Starts the simulator and points this process at it. */
export async function simulatedTwitch(audiences: Audiences = {}, options?: SimulatorOptions) {
  const simulator = await startSimulator(options);
  onTestFinished(() => simulator.close());
  vi.stubEnv('TWURPLE_MOCK_API_PORT', String(simulator.port));
  setAudiences(simulator, audiences);
  return simulator;
}
