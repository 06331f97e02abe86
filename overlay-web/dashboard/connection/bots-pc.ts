export const isOnBotsPc = (): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname);
