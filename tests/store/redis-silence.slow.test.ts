import { expect, onTestFinished, vi } from 'vitest';
import { openBus } from '../../src/store/redis/bus.ts';
import { connectRedis } from '../../src/store/redis/connect.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { silentProxy } from '../support/silent-proxy.ts';

const servers = serversOfThisFile();

hostedTest(
  'in a silence commands and connecting end, and a listener finds its way back',
  async () => {
    const proxy = await silentProxy((await (await servers()).freshDatabases()).REDIS_URL);
    const redis = await connectRedis(proxy.url);
    const bus = await openBus(redis, proxy.url);
    onTestFinished(() => {
      bus.close();
      redis.disconnect();
    });
    const [reconnected, heard] = [vi.fn(), vi.fn()];
    bus.onReconnect(reconnected);
    bus.onMessage(heard);

    proxy.cut();
    await Promise.all([
      expect(redis.ping()).rejects.toThrow('timed out'),
      expect(connectRedis(proxy.url)).rejects.toThrow('Check REDIS_URL'),
    ]);
    proxy.mend();
    await expect.poll(() => reconnected).toHaveBeenCalled();
    await expect.poll(() => bus.publish('again').then(() => heard)).toHaveBeenCalledWith('again');
  },
);
