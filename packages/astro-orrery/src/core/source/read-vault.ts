import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, type Table } from '../cache.ts';
import { type Diagnostic, diagnose, type Position, type Problem } from '../diagnostics/diagnostic.ts';
import { readSmallFile } from '../system/disk.ts';
import { holdsConfig } from './config-names.ts';
import { decodeText } from './decode.ts';
import { unusedInclude } from './documents.ts';
import { admitNote, type PublishRule, refuseUnread } from './drafts-and-privacy/admission.ts';
import { type Glance, planCopySearch } from './drafts-and-privacy/conflict-copies.ts';
import { checkIgnoreIsUsed, compileIgnore, type IgnoreRule, ignoredNote } from './drafts-and-privacy/ignore.ts';
import { createCheckoutCheck, guessedTemplates, guessTemplateFolders } from './drafts-and-privacy/template-folders.ts';
import { isMarked, isUnlisted } from './drafts-and-privacy/visibility.ts';
import { readFrontmatter } from './frontmatter.ts';
import { isLfsPointer, LFS_NOTE } from './lfs.ts';
import { MAX_NOTE_BYTES, overLimit } from './limits.ts';
import { isHome, type PropertyRules } from './moved-from.ts';
import { openNoteFile, type PackedNotes, readNoteFile } from './note-file.ts';
import { failedNote, type NoteSource, type VaultContents, type VaultDocument } from './note-source.ts';
import { choosePlugins, createSignFinder, isRead } from './obsidian-plugins.ts';
import { extensionOf, foldName, isNote, type VaultPath } from './path.ts';
import { type ReadRules, type SourceHooks, unreadableNote, withheldNote } from './read-note.ts';
import { type Scan, scanVault } from './scan.ts';
import { readSettings } from './settings.ts';

const missingHome = (home: string): Problem => ({
  code: 'unused-pattern',
  message: `The option "home" names "${home}", but there is no such note.`,
  hint: 'Give its whole path from the vault, such as "Start/Welcome.md".',
});

/** Where the options were written, so that a diagnostic can point there. */
export interface OptionsSource {
  /** From the vault's root. */
  file: string;
  positionOf?(value: string): Position | undefined;
}

export interface VaultReaderOptions extends PropertyRules {
  root: string;
  features: readonly SourceHooks[];
  /** The `plugins` option. */
  plugins?: Readonly<Record<string, boolean | undefined>> | undefined;
  includeDrafts: boolean;
  publish?: PublishRule;
  ignore?: readonly string[];
  include?: readonly string[];
  /** The paths in the option `passwords`. */
  lockedPaths?: readonly string[];
  trustHtml?: boolean;
  strictLineBreaks?: boolean | undefined;
  keepsPositions?: boolean;
  shownProperties?: readonly string[];
  source?: OptionsSource | undefined;
  /** Where published notes are kept between builds. */
  table?: Table | undefined;
  shareWork?: ((job: ReadingJob) => SharedWork) | undefined;
  onParsed?: PackedNotes['onParsed'];
  onProgress?: (done: number, total: number) => void;
}

/** What another thread needs to read notes as this one does. It is plain data. */
export interface ReadingJob {
  root: string;
  paths: readonly VaultPath[];
  rules: Omit<ReadRules, 'features'>;
  rulesVersion: string;
}

export interface SharedWork {
  /** Says which of the job's notes this thread has come to. */
  reach(path: VaultPath): void;
  /** A note that another thread has packed by now. */
  take(key: string): Buffer | undefined;
  end(): void;
}

/** How one reading of the vault reads each file. */
interface Pass {
  rules: ReadRules;
  rulesVersion: string;
  packed: PackedNotes;
}

/** `version` changes with the file, and with the rules that it was read by. */
interface Reading {
  version: string;
  source: NoteSource;
}

/** What follows from the names of the vault's files, and holds until one comes or goes. */
interface Listing {
  scan: Scan;
  unignoredNotes: VaultPath[];
  findCopies: ReturnType<typeof planCopySearch>;
}

const TOO_LARGE = overLimit(`it is larger than ${MAX_NOTE_BYTES / 2 ** 20} MB`, 'Split it into several files.');

function formatOf(path: VaultPath, features: readonly SourceHooks[]) {
  const extension = extensionOf(path);
  return features.find(({ document }) => document?.extension === extension)?.document;
}

function readFile(
  root: string,
  path: VaultPath,
  sizeInBytes: number,
  { rules, rulesVersion, packed }: Pass,
): NoteSource {
  const format = formatOf(path, rules.features);
  if (format) {
    if (sizeInBytes > MAX_NOTE_BYTES) return failedNote([TOO_LARGE]);
    const bytes = readFileSync(join(root, path));
    return isLfsPointer(bytes) ? failedNote([LFS_NOTE]) : format.read(decodeText(bytes).text, rules);
  }
  const refusal = refuseUnread(path, sizeInBytes, rules);
  return refusal ? withheldNote(refusal) : readNoteFile(openNoteFile(root, path, rulesVersion), rules, packed);
}

/**
 * Returns a function that reads the vault as it is now, parsing again only the notes whose files changed.
 * A caller that knows which files were edited, and that none came or went, spares it a look at the others.
 */
export function createVaultReader(options: VaultReaderOptions): (edited?: ReadonlySet<string>) => VaultContents {
  const {
    root,
    features,
    includeDrafts,
    publish,
    trustHtml = false,
    keepsPositions = false,
    ignore = [],
    source = { file: 'astro.config' },
    shownProperties = [],
    table,
    shareWork,
    onParsed,
    onProgress,
  } = options;
  const ignoreRules = ignore.map(compileIgnore);
  const includeRules = (options.include ?? []).map(compileIgnore);
  const findIgnoreRule = (path: string) => ignoreRules.find((rule) => rule.matches(path));
  const extensions = features.flatMap(({ document }) => document?.extension ?? []);
  const isDocument = (path: VaultPath) => extensions.includes(extensionOf(path));
  const findSign = createSignFinder(root);
  let known = new Map<VaultPath, Reading>();
  let knownDocuments = new Map<VaultPath, Reading>();
  let last: { listing: Listing; rulesVersion: string; copies: ReadonlyMap<VaultPath, Problem> } | undefined;
  const checkCheckout = createCheckoutCheck(root);

  function list(): Listing {
    const scan = scanVault(root);
    return {
      scan,
      unignoredNotes: scan.paths.filter((path) => isNote(path) && !findIgnoreRule(path)),
      findCopies: planCopySearch(scan.paths.filter((path) => isNote(path) || isDocument(path))),
    };
  }

  /** As a build would see the file, so that dev withholds the same copies. */
  function glanceAt(path: VaultPath, rules: ReadRules): Glance {
    const text = readSmallFile(join(root, path));
    const frontmatter = readFrontmatter(text);
    const { properties = [], bodyOffset = 0 } = frontmatter.kind === 'read' ? frontmatter : {};
    const isRefused = () => admitNote(path, Buffer.from(text), { ...rules, includeDrafts: false }).kind === 'refused';
    return {
      isWithheld: findIgnoreRule(path) !== undefined || (isNote(path) && isRefused()),
      isRestricted: isUnlisted(properties) || properties.some(({ key }) => key === 'password'),
      isMarked: isMarked(properties),
      body: text.slice(bodyOffset),
    };
  }

  function read(path: VaultPath, pass: Pass, earlier: Reading | undefined): Reading {
    const rule = findIgnoreRule(path);
    if (rule) {
      const problems = [ignoredNote(rule)];
      return { version: '', source: withheldNote({ kind: 'refused', reason: 'ignored', properties: [], problems }) };
    }
    try {
      const stats = lstatSync(join(root, path));
      if (!stats.isFile()) throw new Error('it is no longer a file');
      const version = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${pass.rulesVersion}`;
      return earlier?.version === version ? earlier : { version, source: readFile(root, path, stats.size, pass) };
    } catch (error) {
      return { version: '', source: unreadableNote(error) };
    }
  }

  /** What was skipped is no news if it is ignored anyway. A skipped link may stand for a folder. */
  function diagnoseScan({ paths, folders, diagnostics }: Scan): Diagnostic[] {
    const everything = [...folders, ...diagnostics.map(({ file }) => `${file}/`), ...paths];
    const documents = paths.filter(isDocument);
    const report = ({ pattern }: Pick<IgnoreRule, 'pattern'>, problem: Problem | false | undefined) =>
      problem ? diagnose(source.file, { ...problem, at: source.positionOf?.(pattern) }) : [];
    const { home } = options;
    const unused = [
      ...(home
        ? [report({ pattern: home }, !paths.some((path) => isHome(path, home)) && missingHome(home))].flat()
        : []),
      ...ignoreRules.flatMap((rule) => report(rule, checkIgnoreIsUsed(rule, everything, options.movedFrom))),
      ...includeRules.flatMap((rule) => report(rule, !documents.some(rule.matches) && unusedInclude(rule.pattern))),
    ];
    return [...diagnostics.filter(({ file }) => !findIgnoreRule(`${file}/`)), ...unused];
  }

  return (edited) => {
    const unchanged = edited && [...edited].every((path) => known.has(path as VaultPath)) ? last : undefined;
    // Forgotten first, so that an edit is not lost to a reading that fails.
    last = undefined;
    const listing = unchanged?.listing ?? list();
    const { scan, unignoredNotes } = listing;
    const { settings, templates, lacksTemplateSettings, ...ofObsidian } = readSettings(root);
    const hasSign = (sign: RegExp) => findSign(sign, unignoredNotes, unchanged && edited);
    const plugins = choosePlugins(features, options.plugins ?? {}, ofObsidian.plugins, hasSign);
    const guessed = (lacksTemplateSettings ? guessTemplateFolders(root, scan.folders, unignoredNotes) : []).filter(
      (folder) => !settings.templateFolders.includes(foldName(folder)),
    );
    const templateFolders = [...settings.templateFolders, ...guessed.map(foldName)];
    const plainRules = {
      ...settings,
      templateFolders,
      includeDrafts,
      publish,
      lockedPaths: options.lockedPaths,
      movedFrom: options.movedFrom,
      movedProperties: options.movedProperties,
      home: options.home,
      hasStaticFolder: options.hasStaticFolder ?? false,
      strictLineBreaks: options.strictLineBreaks ?? settings.strictLineBreaks,
      trustHtml,
      keepsPositions,
      shownProperties,
      plugins,
    };
    const rules = { ...plainRules, features: features.filter((feature) => isRead(feature, plugins)) };
    // No draft is kept, so dev and a build can share the rest.
    const rulesVersion = digestOf(JSON.stringify({ ...plainRules, includeDrafts: undefined }));
    const work = shareWork?.({ root, paths: unignoredNotes, rules: plainRules, rulesVersion });
    const pass = { rules, rulesVersion, packed: { table, fromThreads: work?.take, onParsed } };
    const copies = listing.findCopies((path) => glanceAt(path, rules));
    // A copy keeps no aliases, since they are the original's.
    const readUnlessCopy = (path: VaultPath, earlier: Reading | undefined): Reading =>
      copies.has(path) && !findIgnoreRule(path)
        ? { version: '', source: failedNote([copies.get(path)!]) }
        : read(path, pass, earlier);
    const notePaths = scan.paths.filter(isNote);
    known = new Map(
      notePaths.map((path, index) => {
        onProgress?.(index + 1, notePaths.length);
        work?.reach(path);
        const isUnchanged =
          unchanged?.rulesVersion === rulesVersion &&
          !edited?.has(path) &&
          !copies.has(path) &&
          !unchanged.copies.has(path);
        return [path, isUnchanged ? known.get(path)! : readUnlessCopy(path, known.get(path))];
      }),
    );
    work?.end();
    last = { listing, rulesVersion, copies };
    const isWithheld = (path: VaultPath) => path === source.file || holdsConfig(path) || findIgnoreRule(path);
    const earlierDocuments = knownDocuments;
    knownDocuments = new Map();
    const documentAt = (path: VaultPath): VaultDocument => ({
      isIncluded: includeRules.some((rule) => rule.matches(path)),
      read() {
        const reading = readUnlessCopy(path, earlierDocuments.get(path));
        knownDocuments.set(path, reading);
        return reading.source;
      },
    });
    const documentPaths = scan.paths.filter((path) => isDocument(path) && !isWithheld(path));
    return {
      paths: scan.paths,
      sizeOf: (path) => lstatSync(join(root, path), { throwIfNoEntry: false })?.size,
      isBookmarked: (path) => ofObsidian.bookmarks().has(path.normalize()),
      plugins,
      documents: new Map(documentPaths.map((path) => [path, documentAt(path)])),
      notes: new Map([...known].map(([path, note]) => [path, note.source])),
      withheldFiles: new Set(scan.paths.filter((path) => !isNote(path) && isWithheld(path))),
      diagnostics: [
        ...diagnoseScan(scan),
        ...ofObsidian.diagnostics(),
        ...guessed.map(guessedTemplates),
        ...checkCheckout(templates, unignoredNotes),
      ],
    };
  };
}
