import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from './requests.ts';
import type { Tokens } from './tokens.ts';
import type { World } from './world.ts';

const REQUESTS_A_SECOND = 4;
const DEFAULT_LIMIT = 10;
const MOST_ROWS = 500;

type Row = Record<string, unknown>;

/** Understands `fields`, `limit`, and `where` with `=`, lists and `&`. */
function answer(rows: readonly Row[], query: string): Row[] {
  const clause = (name: string): string | undefined =>
    new RegExp(`\\b${name} ([^;]+);`).exec(query)?.[1];
  const limit = Number(clause('limit') ?? DEFAULT_LIMIT);
  if (!(limit <= MOST_ROWS)) throw new Refusal(400, 'Limit too high');
  const conditions = (clause('where')?.split('&') ?? []).map((condition) => {
    const [, field, values] = /^\s*(\w+) = \(?([^)]+)\)?\s*$/.exec(condition) ?? [];
    if (field === undefined) throw new Refusal(400, 'Syntax Error');
    const wanted = JSON.parse(`[${values ?? ''}]`) as unknown[];
    return (row: Row) => wanted.includes(row[field]);
  });
  const fields = ['id', ...(clause('fields')?.split(',') ?? [])];
  return rows
    .filter((row) => conditions.every((holds) => holds(row)))
    .slice(0, limit)
    .map((row) => Object.fromEntries(fields.map((field) => [field, row[field]])));
}

export function igdbRoutes(app: FastifyInstance, world: World, tokens: Tokens): void {
  let recent: number[] = [];

  function queryOf({ headers, body }: FastifyRequest): string {
    const token = tokens.valid(headers.authorization?.replace('Bearer ', '') ?? '');
    if (!token || token.user || token.client.id !== headers['client-id']) {
      throw new Refusal(401, 'Authorization Failure');
    }
    recent = [...recent.filter((time) => time > world.now() - 1000), world.now()];
    if (recent.length > REQUESTS_A_SECOND) throw new Refusal(429, 'Too Many Requests');
    return String(body);
  }

  app.post('/igdb/v4/external_games', (request) =>
    answer(world.igdb.externalGames, queryOf(request)),
  );
  app.post('/igdb/v4/games', (request) => answer(world.igdb.games, queryOf(request)));
}
