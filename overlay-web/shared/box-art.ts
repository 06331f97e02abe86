import { element } from './element.ts';

/** Twitch's grey picture for a category that has no art. */
const TWITCH_PLACEHOLDER = /\/404_boxart\b/;
/** Degrees. Its multiples spread evenly round the colour wheel. */
const GOLDEN_ANGLE = 137.5;

export interface BoxArt {
  element: HTMLElement;
  update: (name: string, url: string | null) => void;
}

/** The first letter or digit of the first two words. */
const initialsOf = (name: string): string =>
  Array.from(name.matchAll(/(?:^|\s)[^\s\p{L}\p{N}]*([\p{L}\p{N}])/gu), (match) => match[1])
    .slice(0, 2)
    .join('\u200c'); // Keeps Arabic letters from joining into a word.

const hueOf = (name: string): number =>
  Array.from(name).reduce((hue, char) => (hue + char.charCodeAt(0) * GOLDEN_ANGLE) % 360, 0);

/** A game's cover. Coloured initials stand in until the picture has loaded, or if it never does. */
export function createBoxArt(): BoxArt {
  const initials = element('span', 'initials');
  const picture = element('img', 'picture');
  const art = element('div', 'art', initials, picture);
  art.ariaHidden = 'true';
  picture.alt = '';
  picture.hidden = true;
  picture.addEventListener('load', () => (picture.hidden = false));
  // Forgetting the address makes the next update try it again.
  picture.addEventListener('error', clearPicture);

  function clearPicture(): void {
    picture.hidden = true;
    picture.removeAttribute('src');
  }

  return {
    element: art,
    update(name, url) {
      initials.textContent = initialsOf(name);
      art.style.setProperty('--hue', String(hueOf(name)));
      if (!url || TWITCH_PLACEHOLDER.test(url)) clearPicture();
      else if (url !== picture.getAttribute('src')) picture.src = url;
    },
  };
}
