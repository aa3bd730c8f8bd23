import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { fingerprintCode } from '../../../bin/fingerprint.js';
import { type Cache, digestOf, type KeptTable, NO_CACHE, sharing } from '../../core/cache.ts';
import { removeTree } from '../../core/system/file-trees.ts';
import { readSealed, seal } from './sealed.ts';
import { openTable } from './table.ts';

const HOUR_MS = 3_600_000;
/** The cache of a vault that has not been built for this long goes, since the vault may have gone. */
const MAX_IDLE_MS = 30 * 24 * HOUR_MS;
/** Only names that this module gives are ever removed. */
const OWN_NAME = /^[\da-f]{32}(?:\.[\da-f-]{36})?$/;

function removeWhere(folder: string, isStale: (name: string, ageMs: number) => boolean): void {
  try {
    for (const name of readdirSync(folder).filter((each) => OWN_NAME.test(each))) {
      const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
      if (stats && isStale(name, Date.now() - stats.mtimeMs)) removeTree(join(folder, name));
    }
  } catch {
    // What is left takes only space, and the next build tries again.
  }
}

/** The cache of one vault, within `root`. Files are replaced whole, so builds that run at once can share it. */
export function openCache(root: string, vault: string): Cache {
  const folder = join(root, digestOf(vault));
  try {
    // It holds the text of notes, so it is the user's alone.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    utimesSync(folder, new Date(), new Date());
  } catch {
    return NO_CACHE;
  }
  const used = new Set<string>();
  const tables = new Map<string, KeptTable>();

  function claim(key: string): string {
    const name = digestOf(fingerprintCode() + key);
    used.add(name);
    return name;
  }

  async function remember<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
    const name = claim(key);
    const file = join(folder, name);
    const [kept] = readSealed(file);
    if (kept?.[0] === name) return deserialize(kept[1]);
    const value = await make();
    const unfinished = `${file}.${randomUUID()}`;
    try {
      writeFileSync(unfinished, Buffer.concat(seal(name, serialize(value))), { mode: 0o600 });
      renameSync(unfinished, file);
    } catch {
      // A cache that cannot be written costs only time.
    }
    return value;
  }

  return {
    isKept: true,
    remember: sharing(remember),
    table(name) {
      if (!tables.has(name)) tables.set(name, openTable(join(folder, claim(name))));
      return tables.get(name);
    },
    close() {
      for (const table of tables.values()) table.save();
      // An unfinished file that is young may be another build's.
      removeWhere(folder, (name, ageMs) => (name.includes('.') ? ageMs > HOUR_MS : !used.has(name)));
      removeWhere(root, (_name, ageMs) => ageMs > MAX_IDLE_MS);
    },
  };
}
