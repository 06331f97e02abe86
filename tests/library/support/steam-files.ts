export interface KeyValues {
  [key: string]: string | number | KeyValues;
}

export const STEAM_ID = '76561197960265770';
export const ACCOUNT_ID = '42';

const quote = (text: string | number) => `"${String(text).replace(/["\\]/g, '\\$&')}"`;

export const vdf = (block: KeyValues): string =>
  Object.entries(block)
    .map(([key, value]) =>
      typeof value === 'object'
        ? `${quote(key)}\n{\n${vdf(value)}}\n`
        : `${quote(key)}\t\t${quote(value)}\n`,
    )
    .join('');

export const manifest = (appid: number, name: string, more: KeyValues = {}) => ({
  [`steamapps/appmanifest_${appid}.acf`]: vdf({
    AppState: { appid, name, StateFlags: 4, ...more },
  }),
});

export const localConfig = (apps: KeyValues, more: KeyValues = {}, account = ACCOUNT_ID) => ({
  [`userdata/${account}/config/localconfig.vdf`]: vdf({
    UserLocalConfigStore: { Software: { valve: { Steam: { apps } } }, ...more },
  }),
});

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

const text = (value: string) => Buffer.from(`${value}\0`);

/** `appinfo.vdf` with each app's `common` block. */
export function appInfo(apps: Record<number, KeyValues>, version = 41): Buffer {
  const keys: string[] = [];
  const key = (name: string) => (version >= 41 ? uint32(keys.push(name) - 1) : text(name));
  const block = (values: KeyValues): Buffer =>
    Buffer.concat([
      ...Object.entries(values).flatMap(([name, value]) => {
        if (typeof value === 'object') return [Buffer.of(0), key(name), block(value)];
        return typeof value === 'string'
          ? [Buffer.of(1), key(name), text(value)]
          : [Buffer.of(2), key(name), uint32(value)];
      }),
      Buffer.of(8),
    ]);

  const entries = Object.entries(apps).flatMap(([id, common]) => {
    const metadata = Buffer.alloc(version >= 40 ? 60 : 40);
    const values = block({ appinfo: { appid: Number(id), common } });
    return [uint32(Number(id)), uint32(metadata.length + values.length), metadata, values];
  });
  const head = Buffer.concat([Buffer.of(version, 0x44, 0x56, 0x07), uint32(1)]);
  const body = Buffer.concat([...entries, uint32(0)]);
  if (version < 41) return Buffer.concat([head, body]);
  const table = [uint32(keys.length), ...keys.map(text)];
  return Buffer.concat([head, uint32(16 + body.length), uint32(0), body, ...table]);
}
