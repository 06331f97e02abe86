import { randomBytes } from 'node:crypto';
import type { SecretStore } from '../core/store.ts';

const SECRET_NAME = 'overlay-token';
const TOKEN_BYTES = 24;

export async function rotateOverlayToken(secrets: SecretStore): Promise<string> {
  const token = randomBytes(TOKEN_BYTES).toString('base64url');
  await secrets.set(SECRET_NAME, token);
  return token;
}

/** The unguessable part of the overlay's URL, made on first use. */
export const loadOverlayToken = async (secrets: SecretStore): Promise<string> =>
  (await secrets.get(SECRET_NAME)) ?? rotateOverlayToken(secrets);

export const forgetOverlayToken = (secrets: SecretStore): Promise<void> =>
  secrets.delete(SECRET_NAME);

export interface OverlayUrls {
  overlayUrl: string;
  overlaySocketUrl: string;
}

export function overlayUrls(origin: string, token: string): OverlayUrls {
  const overlayUrl = `${origin}/overlay/${token}`;
  return { overlayUrl, overlaySocketUrl: `${overlayUrl.replace(/^http/, 'ws')}/socket` };
}
