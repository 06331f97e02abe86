import { Problem } from '../base/problem.ts';

export class UnreadableSecret extends Problem {}

/** Encrypted at rest. */
export interface SecretStore {
  /** Rejects with `UnreadableSecret` when the key is not the one that the value was stored with. */
  get(name: string): Promise<string | null>;
  set(name: string, value: string): Promise<void>;
  delete(name: string): Promise<void>;
  /** False while `get` would reject for any name. */
  areReadable(): Promise<boolean>;
  /** Makes such values count as missing, until their key comes back. Returns how many there were. */
  setUnreadableAside(): Promise<number>;
  /** Deletes the values that the key cannot open. Returns how many there were. */
  deleteUnreadable(): Promise<number>;
}
