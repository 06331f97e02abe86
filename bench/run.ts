// npm run bench -- [data folder] [names...]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ON_RECORDED_DATA = [
  'scan',
  'chat',
  'matching',
  'size',
  'picks',
  'backtest',
  'capacity',
  'adult-titles',
];
const ALL = [
  ...ON_RECORDED_DATA,
  'broadcast',
  'launch',
  'idle',
  'week',
  'vote',
  'verdict',
  'history',
  'hosted',
];

const given = process.argv.slice(2);
const data = given.find((arg) => !ALL.includes(arg));
const named = given.filter((arg) => ALL.includes(arg));
if (data !== undefined && !existsSync(data)) {
  throw new Error(`${data} is no folder, and none of ${ALL.join(', ')}.`);
}

for (const name of named.length > 0 ? named : ALL) {
  const needsData = ON_RECORDED_DATA.includes(name);
  console.log(
    `\n${name}${needsData && !data ? ': left out, since no folder of recorded data was named' : ''}`,
  );
  if (needsData && !data) continue;
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const { status } = spawnSync(
    process.execPath,
    [...process.execArgv, '--expose-gc', script, ...(needsData ? [data] : [])],
    { stdio: 'inherit' },
  );
  if (status !== 0) process.exitCode = 1;
}
