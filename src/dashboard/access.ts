import type { IncomingHttpHeaders } from 'node:http';
import { sameSecret } from '../core/same-secret.ts';

export interface Caller {
  address: string | undefined;
  headers: IncomingHttpHeaders;
}

export interface Refusal {
  status: 401 | 403;
  message: string;
}

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
/** A proxy or tunnel on this machine makes a stranger's request look local, but for these. */
const FORWARDING_HEADER =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip|(x|true)-client-ip)$/;

/** The Host counts too: another site can point its own name at 127.0.0.1. */
const isLocal = ({ address = '', headers }: Caller): boolean =>
  LOOPBACK_ADDRESS.test(address) &&
  LOOPBACK_HOST.test(headers.host ?? '') &&
  !Object.keys(headers).some((name) => FORWARDING_HEADER.test(name));

function isFromOtherSite({ origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders): boolean {
  // Browsers send no Origin with a plain GET, as for an image.
  if (origin === undefined) return site === 'cross-site' || site === 'same-site';
  return origin.replace(/^https?:\/\//, '') !== host;
}

/** Null when the caller may use the API. */
export function refusalFor(caller: Caller, adminToken: string | undefined): Refusal | null {
  if (isFromOtherSite(caller.headers)) {
    return { status: 403, message: 'Pages of other sites may not use this API.' };
  }
  if (isLocal(caller)) return null;
  if (adminToken === undefined) {
    return { status: 403, message: 'To use this API from another machine, set ADMIN_TOKEN.' };
  }
  const [, token = ''] = /^Bearer (.+)$/i.exec(caller.headers.authorization ?? '') ?? [];
  if (sameSecret(token, adminToken)) return null;
  return { status: 401, message: 'Send the header "Authorization: Bearer <ADMIN_TOKEN>".' };
}
