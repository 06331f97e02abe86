import '@twurple/api-call';

// twurple leaves this interface empty for its users to fill, and passes the options on to fetch.
declare module '@twurple/api-call' {
  interface TwitchApiCallFetchOptions {
    signal?: AbortSignal;
  }
}
