import { useState } from 'preact/hooks';
import { Icon } from '../parts/icon.tsx';

type Theme = 'dark' | 'light';

const KEY = 'bestgame-theme';

/** The streamer's choice, or else the system's. */
export function preferredTheme(): Theme {
  const chosen = localStorage.getItem(KEY);
  if (chosen === 'dark' || chosen === 'light') return chosen;
  return matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark';
}

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

export function ThemeButton() {
  const [theme, setTheme] = useState(preferredTheme);
  const other = theme === 'dark' ? 'light' : 'dark';
  function change(): void {
    localStorage.setItem(KEY, other);
    applyTheme(other);
    setTheme(other);
  }
  return (
    <button type="button" class="destination" onClick={change}>
      <Icon name="theme" />
      {other === 'dark' ? 'Dark theme' : 'Light theme'}
    </button>
  );
}
