import type { Diagnostic, Problem } from '../diagnostics/diagnostic.ts';
import type { NoteBody, Query } from '../parse/note-body.ts';
import type { BodyOptions } from '../parse/parse-body.ts';
import type { PluginState } from '../parse/parse-hooks.ts';
import type { WithheldReason } from './drafts-and-privacy/admission.ts';
import type { Restriction } from './drafts-and-privacy/restriction.ts';
import type { VaultPath } from './path.ts';
import type { PluginFile } from './plugin-file.ts';
import type { NoteProperties } from './properties.ts';
import type { ShownProperty } from './shown-properties.ts';

export interface PublishedSource {
  kind: 'published';
  isDraft: boolean;
  properties: NoteProperties;
  body: NoteBody;
  queries?: Query[];
  cover?: string | undefined;
  socialImage?: string;
  shown?: ShownProperty[];
  /** The file as it was typed. Only queries read it, and it never reaches the index. */
  file?: { text: string; bodyOffset: number };
  pluginFile?: PluginFile | undefined;
  /** Whether its queries are answered for each note that embeds it. */
  takesContext?: boolean;
  /** Whether links may lead to it, though no list, query or graph has it. */
  isUnlisted?: boolean;
  /** Only if this stands in for a locked note, and so holds nothing but its title. */
  lock?: {
    aliases: readonly string[];
    /** The fragment for a heading or block, which does not tell its name. */
    fragmentOf(subpath: string): string;
  };
  problems: Problem[];
}

/** What a note is to the readers that it is meant for. */
interface Restricted extends Restriction {
  source: NoteSource;
}

/** Of a withheld note, only what the resolver needs to know that a link points at it is kept. */
interface WithheldSource {
  kind: 'withheld';
  reason: WithheldReason;
  aliases: string[];
  problems: Problem[];
  /** An unlisted or locked note is withheld from all that does not ask for this, so no cache or list can have it. */
  restricted?: Restricted;
}

export type NoteSource = PublishedSource | WithheldSource;

export const failedNote = (problems: Problem[], aliases: string[] = []): NoteSource => ({
  kind: 'withheld',
  reason: 'error',
  aliases,
  problems,
});

export interface DocumentHooks {
  /** Gives a file that is not Markdown a body, so that it gets a page, links, embeds and a star as a note does. */
  document?: { extension: string; read(text: string, options: BodyOptions): NoteSource };
}

/** Such a file. It is not read until it is known to be published. */
export interface VaultDocument {
  /** Whether the `include` option names it. */
  isIncluded: boolean;
  read(): NoteSource;
}

export interface VaultContents {
  /** Every file, in a fixed order. */
  paths: readonly VaultPath[];
  notes: ReadonlyMap<VaultPath, NoteSource>;
  /** Those that are not ignored. */
  documents?: ReadonlyMap<VaultPath, VaultDocument>;
  /** In bytes. */
  sizeOf?(path: VaultPath): number | undefined;
  isBookmarked?(path: VaultPath): boolean;
  /** The ignored files that are not notes. They stay in `paths`, so that no link moves to a public namesake. */
  withheldFiles: ReadonlySet<VaultPath>;
  /** The plugins whose syntax is read, by the names of their features. */
  plugins?: Readonly<Record<string, PluginState>>;
  diagnostics: readonly Diagnostic[];
}
