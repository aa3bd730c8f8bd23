import { extensionOf, fileNameOf, folderOf, withoutExtension } from '../path.ts';

/** Dropbox, Nextcloud and Obsidian Sync write these in brackets, the first two in the user's language. */
const PHRASES = [
  'conflict(?:ed|ing) copy',
  'in konflikt stehende kopie|konfliktkopie?',
  'copie en conflit',
  'c[oó]pia (?:en conflicto|in conflitto|em conflito)',
  'conflicterende kopie|exemplaar met conflict',
  'kopia powodująca konflikt',
  'конфликтующая копия',
  '競合コピー|冲突副本|衝突的?複本|충돌[된하는]* 사본',
].join('|');

/** Only a sync tool names a file or a folder so. */
const CERTAIN = [
  new RegExp(`[(（][^()（）]*(?:${PHRASES})[^()（）]*[)）]`, 'iu'),
  // Syncthing; ownCloud.
  /[._](?:sync-)?conflict-\d{8}-\d{6}/,
  // Dropbox, where one disk tells two names apart and another does not.
  /\((?:Case|Selective Sync|Unicode Encoding|White ?[Ss]pace|Ignored Item) Conflict(?: \d+| \(\d+\))?\)/,
  // Seafile; Nextcloud; Proton Drive; Unison; FileCloud.
  /\((?:SFConflict |case clash from |# (?:Edit conflict|Name clash) |conflict (?:#\d+ )?on \d{4}-|Conflict_)/,
  // Synology Drive.
  /_\w{3}-\d\d-\d{6}-\d{4}_\w*Conflict/,
  // Resilio Sync.
  /\.Conflict ?\d*(?:\.|\/|$)/,
  // OneDrive, with the name that Windows gives a computer.
  /-(?:DESKTOP-[A-Z\d]{7}|LAPTOP-[A-Z\d]{8})(?:-\d+)?(?:\.|\/|$)/,
  // The Git plugin's list of the files that it could not merge.
  /(?:^|\/)conflict-files-obsidian-git\.md$/,
];

/**
 * How surely an ending makes a copy of the file that has the name without it. An author could have typed a `likely`
 * one, and often does type a `possible` one.
 */
export type Likelihood = 'certain' | 'likely' | 'possible';

const ENDINGS: [Likelihood, RegExp][] = [
  // git mergetool.
  ['certain', /(?:\.md)?[._](?:BACKUP|BASE|LOCAL|REMOTE)[._]\d+$/],
  // pCloud; Google Drive; rclone.
  ['certain', /(?: ?[([]conflicted(?: \d+)?[)\]]| ?\[Conflict(?: \d+)?\]|\.conflict\d*)$/],
  // Any other tool or language that says so, with a date.
  ['certain', / ?\([^()]*[ck]onfli[ck]?t[^()]*\d{4}-?\d\d-?\d\d[^()]*\)$/i],
  // iCloud; Google Drive, Box and MEGA.
  ['likely', /(?: [2-9]| ?\([1-9]\d?\)| \([^\s()@]+@[^\s()@]+\))$/],
];

/** OneDrive adds the computer's name, which may be anything. */
const COMPUTER = /MacBook|iMac|Mac[ -](?:mini|Studio|Pro)|iPhone|iPad|(?:^|-)PC(?:-|$)|LAPTOP|DESKTOP|Surface|ThinkPad/;

export const isNamedAsConflict = (path: string): boolean => CERTAIN.some((pattern) => pattern.test(path));

/** The files that this one would be a copy of, going by its name alone, if they exist. */
export function originalsOf(path: string, exists: (path: string) => boolean): [Likelihood, string][] {
  const stem = fileNameOf(withoutExtension(path));
  const [folder, extension] = [folderOf(path), path.slice(-extensionOf(path).length - 1)];
  const beside = (name: string) => `${folder && `${folder}/`}${name}${extension}`;
  const found: [Likelihood, string][] = [];
  for (const [likelihood, ending] of ENDINGS) {
    const name = stem.replace(ending, '');
    // iCloud counts from 2, so "Chapter 1" shows that "Chapter 2" is one of a series.
    const isInSeries = () => / \d$/.test(stem) && exists(beside(`${name} 1`));
    if (name !== stem && !isInSeries()) found.push([likelihood, beside(name)]);
  }
  for (const { index } of stem.matchAll(/-(?=\p{L})/gu)) {
    found.push([COMPUTER.test(stem.slice(index + 1)) ? 'likely' : 'possible', beside(stem.slice(0, index))]);
  }
  return found.filter(([, original]) => exists(original));
}
