import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clearTheWay, giveWay } from '../../../src/core/base/in-slices.ts';

test('work stands still while the way is cleared, and then has as long whoever asks', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(async () => {
    await vi.runAllTimersAsync();
    vi.useRealTimers();
  });
  async function getsATurn() {
    clearTheWay();
    const turn = giveWay().then(() => true);
    return Promise.race([turn, setImmediate().then(() => setImmediate(false))]);
  }

  expect(await getsATurn()).toBe(false);
  await vi.advanceTimersByTimeAsync(10);
  expect(await getsATurn()).toBe(true);
  await vi.advanceTimersByTimeAsync(9);
  expect(await getsATurn()).toBe(true);
  await vi.advanceTimersByTimeAsync(1);
  expect(await getsATurn()).toBe(false);
});
