import { onSourceVisibility } from './obs.ts';

/** Slow enough to read. It goes by the track's height, so it looks the same at every size. */
const HEIGHTS_PER_SECOND = 0.8;
const HOLD_MS = 4000;
const FADE_MS = 400;

/** One round: fade in, hold, glide to the end, hold, fade out. */
function glide(track: HTMLElement, distance: number): Animation {
  const glideMs = (1000 * distance) / (track.offsetHeight * HEIGHTS_PER_SECOND);
  const duration = glideMs + 2 * HOLD_MS;
  const [start, end] = ['translateX(0)', `translateX(${-distance}px)`];
  const animation = track.animate(
    [
      { transform: start, opacity: 0 },
      { opacity: 1, offset: FADE_MS / duration },
      { transform: start, offset: HOLD_MS / duration },
      { transform: end, offset: 1 - HOLD_MS / duration },
      { opacity: 1, offset: 1 - FADE_MS / duration },
      { transform: end, opacity: 0 },
    ],
    { duration, iterations: Infinity },
  );
  animation.currentTime = FADE_MS;
  return animation;
}

/**
 * Moves `track` through `frame`, but only while it does not fit and OBS shows the source.
 * Returns the function to call when the track's content has changed.
 */
export function marquee(frame: HTMLElement, track: HTMLElement): () => void {
  let visible = true;
  let distance = 0;
  let animation: Animation | null = null;

  const overhang = () => track.offsetWidth - frame.offsetWidth;

  function refit(): void {
    // Items may be squeezed to avoid moving. Once they move anyway, they get their full width.
    frame.classList.remove('overfull');
    frame.classList.toggle('overfull', overhang() > 0);

    const wanted = visible ? Math.max(overhang(), 0) : 0;
    if (wanted === distance) return;
    distance = wanted;
    animation?.cancel();
    animation = distance > 0 ? glide(track, distance) : null;
  }

  window.addEventListener('resize', refit);
  document.fonts.addEventListener('loadingdone', refit);
  onSourceVisibility((nowVisible) => {
    visible = nowVisible;
    refit();
  });
  return refit;
}
