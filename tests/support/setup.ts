import fc from 'fast-check';

fc.configureGlobal({ seed: 4680, numRuns: 200 });

// A test that forgets to start the simulator must fail here, not call the real Twitch. Node's
// fetch refuses port 1 without opening a connection.
process.env.TWURPLE_MOCK_API_PORT = '1';
