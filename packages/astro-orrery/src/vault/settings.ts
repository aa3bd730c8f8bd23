import { type Diagnostic, diagnose } from '../diagnostics/diagnostic.ts';
import { foldName } from './path.ts';
import { readSettingsFile } from './settings-file.ts';

/** What the author chose in Obsidian, as far as it changes the site. Folders are folded, with a trailing slash. */
export interface VaultSettings {
  strictLineBreaks: boolean;
  templateFolders: string[];
  /** The settings that name the templates cannot be read, so whatever looks like one is withheld. */
  areTemplatesUnknown: boolean;
  /** What Obsidian Publish is told to leave out. */
  excludedFolders: string[];
}

export const SETTINGS_FILES = {
  app: '.obsidian/app.json',
  publish: '.obsidian/publish.json',
  templates: '.obsidian/templates.json',
  templater: '.obsidian/plugins/templater-obsidian/data.json',
} as const;

function toFolders(values: unknown[]): string[] {
  return values
    .map((folder) => (typeof folder === 'string' ? folder.trim().replace(/^\.?\/+|\/+$/g, '') : ''))
    .filter((folder) => folder !== '')
    .map((folder) => `${foldName(folder)}/`);
}

export function readSettings(root: string): { settings: VaultSettings; diagnostics: Diagnostic[] } {
  const diagnostics = new Map<string, Diagnostic>();
  let areTemplatesUnknown = false;

  function read(file: string, outcome: string) {
    const result = readSettingsFile(root, file);
    if (result.kind === 'unreadable' && !diagnostics.has(result.culprit)) {
      const message = `These settings cannot be read, so ${outcome}: ${result.reason}.`;
      const hint = 'Put a plain file in its place. Obsidian writes one when you change the setting.';
      diagnostics.set(result.culprit, diagnose(result.culprit, { code: 'unreadable-file', message, hint }));
    }
    return result;
  }

  function readValue(file: string, key: string): unknown {
    const result = read(file, 'they were ignored');
    return result.kind === 'read' ? result.values.get(key) : undefined;
  }

  function readTemplateFolders(file: string, key: string): unknown[] {
    const result = read(file, 'every note that looks like a template was withheld');
    if (result.kind === 'read') return [result.values.get(key)];
    areTemplatesUnknown = true;
    // A file that was cut short, or holds a merge conflict, often still names the folder.
    return [...result.text.matchAll(new RegExp(`"${key}"\\s*:\\s*"([^"\\n]*)`, 'g'))].map(([, folder]) => folder);
  }

  const templateFolders = toFolders([
    ...readTemplateFolders(SETTINGS_FILES.templates, 'folder'),
    ...readTemplateFolders(SETTINGS_FILES.templater, 'templates_folder'),
  ]);
  const strictLineBreaks = readValue(SETTINGS_FILES.app, 'strictLineBreaks') === true;
  const excludedFolders = toFolders([readValue(SETTINGS_FILES.publish, 'excluded')].flat());
  return {
    settings: { strictLineBreaks, templateFolders, areTemplatesUnknown, excludedFolders },
    diagnostics: [...diagnostics.values()],
  };
}
