import type { ErrorView } from '../../../src/core/views/error-view.ts';
import { Failure, refusedByProxy, unreachable } from './failure.ts';

export const UNAUTHORIZED = 401;
const NO_CONTENT = 204;
const UNEXPECTED = 500;

type Change = 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Every call rejects with a `Failure`. */
export interface Api {
  get<Answer>(path: string): Promise<Answer>;
  /** A file is sent as it is, and any other body as JSON. */
  send<Answer = undefined>(method: Change, path: string, body?: object): Promise<Answer>;
  file(path: string): Promise<Blob>;
}

export interface ApiOptions {
  adminToken?: string | null;
  csrfToken?: string | null;
  onUnauthorized?: () => void;
}

async function failureOf(response: Response): Promise<Failure> {
  const error = (await response.json().catch(() => null)) as ErrorView | null;
  if (!error?.message) return refusedByProxy(response.status);
  const id = response.status === UNEXPECTED ? ` (Request ${error.requestId})` : '';
  return new Failure(error.message + id, error.remedy, response.status);
}

export function createApi({ adminToken, csrfToken, onUnauthorized }: ApiOptions = {}): Api {
  async function request(method: Change | 'GET', path: string, content?: object) {
    const headers = new Headers();
    if (adminToken) headers.set('authorization', `Bearer ${adminToken}`);
    if (csrfToken && method !== 'GET') headers.set('x-csrf-token', csrfToken);
    const isFile = content instanceof Blob;
    if (content) {
      headers.set('content-type', isFile ? 'application/octet-stream' : 'application/json');
    }
    const body = isFile ? content : content && JSON.stringify(content);

    const response = await fetch(path, { method, headers, body }).catch(() => {
      throw unreachable();
    });
    if (response.status === UNAUTHORIZED) onUnauthorized?.();
    if (!response.ok) throw await failureOf(response);
    return response;
  }

  async function json<Answer>(method: Change | 'GET', path: string, body?: object) {
    const response = await request(method, path, body);
    return (response.status === NO_CONTENT ? undefined : await response.json()) as Answer;
  }

  return {
    get: (path) => json('GET', path),
    send: json,
    file: async (path) => (await request('GET', path)).blob(),
  };
}
