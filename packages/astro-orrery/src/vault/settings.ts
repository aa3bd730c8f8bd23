import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, diagnose, reasonOf } from '../diagnostics/diagnostic.ts';
import { decodeText } from './decode.ts';
import { foldName } from './path.ts';

/** What the author chose in Obsidian, as far as it changes the site. */
export interface VaultSettings {
  strictLineBreaks: boolean;
  /** Folded names, each with a trailing slash. */
  templateFolders: string[];
}

export const SETTINGS_FILES = {
  app: '.obsidian/app.json',
  templates: '.obsidian/templates.json',
  templater: '.obsidian/plugins/templater-obsidian/data.json',
} as const;

export function readSettings(root: string): { settings: VaultSettings; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];

  function read(file: string, key: string): unknown {
    if (!existsSync(join(root, file))) return undefined;
    try {
      return JSON.parse(decodeText(readFileSync(join(root, file))).text)?.[key];
    } catch (error) {
      diagnostics.push(
        diagnose(file, {
          code: 'unreadable-file',
          message: `These settings cannot be read, so ${file === SETTINGS_FILES.app ? 'they were ignored' : 'templates are published like other notes'}: ${reasonOf(error)}`,
          hint: 'Change the setting in Obsidian, which writes the file again.',
        }),
      );
      return undefined;
    }
  }

  const templateFolders = [read(SETTINGS_FILES.templates, 'folder'), read(SETTINGS_FILES.templater, 'templates_folder')]
    .map((folder) => (typeof folder === 'string' ? folder.replace(/^\.?\/+|\/+$/g, '') : ''))
    .filter((folder) => folder !== '')
    .map((folder) => `${foldName(folder)}/`);
  const strictLineBreaks = read(SETTINGS_FILES.app, 'strictLineBreaks') === true;
  return { settings: { strictLineBreaks, templateFolders }, diagnostics };
}
