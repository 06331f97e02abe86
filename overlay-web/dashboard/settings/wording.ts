import type { Choices } from '../parts/fields.tsx';

export interface Wording {
  label: string;
  help?: string;
  /** A line of text, unless this says otherwise. */
  control?: 'toggle' | { oneOf: Choices } | { someOf: Choices };
}

export interface SettingGroup {
  title: string;
  lead?: string;
  /** By their names in `.env`. */
  settings: Record<string, Wording>;
}
