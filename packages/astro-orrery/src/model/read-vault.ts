import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { isNote, type VaultPath } from '../vault/path.ts';
import { scanVault } from '../vault/scan.ts';
import { readSettings } from '../vault/settings.ts';
import { type NoteSource, type ReadRules, readNote, unreadableNote } from './read-note.ts';

export interface VaultContents {
  /** Every file, in a fixed order. */
  paths: readonly VaultPath[];
  notes: ReadonlyMap<VaultPath, NoteSource>;
  /** The ignored files that are not notes. They stay in `paths`, so that no link moves to a public namesake. */
  withheldFiles: ReadonlySet<VaultPath>;
  diagnostics: readonly Diagnostic[];
}

export interface VaultReaderOptions {
  root: string;
  includeDrafts: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** Returns a function that reads the vault as it is now, parsing again only the notes whose files changed. */
export function createVaultReader({ root, includeDrafts, onProgress }: VaultReaderOptions): () => VaultContents {
  let known = new Map<VaultPath, { version: string; source: NoteSource }>();

  function read(path: VaultPath, rules: ReadRules, rulesVersion: string) {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(join(root, path));
      const version = `${ino} ${size} ${mtimeMs} ${ctimeMs} ${rulesVersion}`;
      const earlier = known.get(path);
      return earlier?.version === version
        ? earlier
        : { version, source: readNote(path, readFileSync(join(root, path)), rules) };
    } catch (error) {
      return { version: '', source: unreadableNote(error) };
    }
  }

  return () => {
    const scan = scanVault(root);
    const { settings, diagnostics } = readSettings(root);
    const rules = { ...settings, includeDrafts };
    const rulesVersion = JSON.stringify(rules);
    const notePaths = scan.paths.filter(isNote);
    known = new Map(
      notePaths.map((path, place) => {
        onProgress?.(place + 1, notePaths.length);
        return [path, read(path, rules, rulesVersion)];
      }),
    );
    const notes = new Map([...known].map(([path, { source }]) => [path, source]));
    return { paths: scan.paths, notes, withheldFiles: new Set(), diagnostics: [...scan.diagnostics, ...diagnostics] };
  };
}
