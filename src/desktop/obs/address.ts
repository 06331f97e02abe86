import { hostname, networkInterfaces } from 'node:os';
import { unescape } from 'node:querystring';
import { isLoopback } from '../../core/base/loopback.ts';
import { noAddress, onAnotherComputer } from './problems.ts';

export const USUAL_PORT = 4455;

/** The password also opens the stream key. It goes to OBS and nowhere else. */
export interface ObsServer {
  url: string;
  password: string | undefined;
}

/** `obsws://host:port/password` is what OBS puts in its QR code, and what other tools take. */
const ADDRESS = /^(?:(obsws|wss?):\/\/)?([\w.-]+|\[[\d:a-f]+\])(?::(\d+))?(?:\/(.*))?$/i;

export const atPort = (port: number): string => `ws://127.0.0.1:${port}`;

/** OBS's "Connect Info" shows the PC's address in the network, so users copy that. */
function isThisComputer(host: string): boolean {
  if (isLoopback(host)) return true;
  const addresses = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  const names = [hostname().toLowerCase(), ...addresses.map(({ address }) => address)];
  return names.includes(host.replace(/^\[|\]$/g, ''));
}

/** A port, a host, both, or a URL. Only this PC's OBS can open this PC's files. */
export function parseAddress(text: string): ObsServer {
  const [, scheme = '', host = '', port = USUAL_PORT, path = ''] =
    ADDRESS.exec(/^\d+$/.test(text) ? atPort(Number(text)) : text) ?? [];
  const url = `${scheme.toLowerCase() === 'wss' ? 'wss' : 'ws'}://${host}:${port}`;
  if (!URL.canParse(url)) throw noAddress();
  if (!isThisComputer(host.toLowerCase())) throw onAnotherComputer();
  return { url, password: path === '' ? undefined : unescape(path) };
}
