import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandRig } from '../support/command.ts';

const LIST_MODULES = `process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));`;

test.skipIf(process.platform === 'win32')(
  "on a streamer's PC, the server's adapters are never loaded",
  async () => {
    const { start, dir } = await commandRig();
    writeFileSync(join(dir, 'list.cjs'), LIST_MODULES);
    const bot = start(['start'], {
      NODE_OPTIONS: '--require ./list.cjs',
      DATABASE_URL: 'mysql://left/by/another/program',
    });
    await bot.overlayUrl();
    bot.child.kill('SIGTERM');
    const { stdout } = await bot.ended;
    expect(stdout).toContain('node_modules/fastify/');
    expect(stdout).not.toMatch(/node_modules\/(pg|ioredis|@fastify\/cookie)\//);
  },
);
