import { openPostgresStore } from '../../src/store/postgres.ts';
import { hostedTest, serversOfThisFile } from '../support/hosted-suite.ts';
import { storeContract } from './store-contract.ts';

const servers = serversOfThisFile();

storeContract(hostedTest, async () => {
  const { DATABASE_URL } = await (await servers()).freshDatabases();
  const store = await openPostgresStore(DATABASE_URL, Buffer.alloc(32, 1));
  for (const id of ['mine', 'theirs', 'a']) await store.members.join(id);
  return store;
});
