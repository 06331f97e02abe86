declare global {
  interface WindowEventMap {
    obsSourceVisibleChanged: CustomEvent<{ visible: boolean }>;
  }
}

/** OBS keeps a hidden source running, and tells it only when that changes. */
export function onSourceVisibility(listener: (visible: boolean) => void): void {
  window.addEventListener('obsSourceVisibleChanged', ({ detail }) => listener(detail.visible));
}
