import { readSettingsFile } from '../../../core/source/settings-file.ts';
import { setupError } from '../../../options/setup-error.ts';
import type { Typed, Vault } from './old-site.ts';

/** One of the JSON files in `.obsidian`, or nothing if it is absent. One that cannot be read may say what is private. */
export function readToolSettings({ root }: Vault, file: string): Typed | undefined {
  const read = readSettingsFile(root, file);
  if (read.kind === 'read') return read.values.size > 0 ? Object.fromEntries(read.values) : undefined;
  throw setupError(`"${read.culprit}" cannot be read: ${read.reason}.`, 'Repair it, or delete it to go on without it.');
}
