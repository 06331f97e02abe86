import type { FastifyRequest } from 'fastify';

/** Thrown by a route to answer as Twitch answers a bad request. */
export class Refusal extends Error {
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

export const queryOf = ({ url }: FastifyRequest): URLSearchParams =>
  new URL(url, 'http://localhost').searchParams;

/** Twitch takes a parameter from the query string or from the body. */
export function paramOf(request: FastifyRequest, name: string): string | undefined {
  const inBody = (request.body as Record<string, unknown> | undefined)?.[name];
  return queryOf(request).get(name) ?? (typeof inBody === 'string' ? inBody : undefined);
}

export function requiredParam(request: FastifyRequest, name: string): string {
  const value = paramOf(request, name);
  if (!value) throw new Refusal(400, `Missing required parameter "${name}"`);
  return value;
}

const MOST_ON_A_PAGE = 100;

export function pageSizeOf(request: FastifyRequest): number {
  const first = Number(paramOf(request, 'first') ?? 20);
  if (Number.isInteger(first) && first >= 1 && first <= MOST_ON_A_PAGE) return first;
  throw new Refusal(400, 'The parameter "first" must be between 1 and 100');
}

export function checkListLength(name: string, values: readonly string[]): void {
  if (values.length > MOST_ON_A_PAGE) throw new Refusal(400, `More than 100 values of "${name}"`);
}

export const cursorFor = (place: readonly number[]): string =>
  Buffer.from(place.join(':')).toString('base64url');

export function placeOf(request: FastifyRequest): number[] {
  const cursor = paramOf(request, 'after');
  if (cursor === undefined) return [];
  const place = Buffer.from(cursor, 'base64url').toString();
  if (!/^\d+(:\d+)*$/.test(place)) throw new Refusal(400, 'Invalid cursor');
  return place.split(':').map(Number);
}
