import type { Element, ElementContent } from 'hast';
import type { NoteWords } from '../../i18n/en/note.ts';
import type { Clock } from '../clock.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import type { Query } from '../parse/note-body.ts';
import type { PluginState } from '../parse/parse-hooks.ts';
import type { VaultPath } from '../source/path.ts';
import type { Note, NoteIndex } from './note-index.ts';
import type { LinkResolver } from './resolve-link.ts';

/** The published part of a vault. A query is given nothing else, so it can show nothing else. */
export interface QueryIndex extends Pick<NoteIndex, 'notes' | 'backlinks'> {
  /** The files that published notes use. */
  attachments: readonly VaultPath[];
  resolve: LinkResolver;
  /** The paths by which a query may select a note. A site's post has one from its collection's folder too. */
  pathsOf(path: VaultPath): VaultPath[];
  /** What a site's post is called in place of its file's name, which may be `index`. A vault's note has none. */
  postNameOf(path: VaultPath): string | undefined;
  clock: Clock;
  words: NoteWords;
  pluginOf(feature: string): PluginState | undefined;
  /** A note's properties as they were typed, fences and comments included. TOML is given as YAML. */
  frontmatterOf(path: VaultPath): string;
  /** A note's source without its properties, comments, hidden HTML and queries. Line 1 of the file is at 0. */
  linesOf(path: VaultPath): readonly string[];
  queriesOf(path: VaultPath): readonly Query[];
  /** In bytes. */
  sizeOf(path: VaultPath): number;
  isBookmarked(path: VaultPath): boolean;
  /** Renders Markdown as written in `from`, safely and with its queries left out. One paragraph gives its content. */
  toHast(markdown: string, from: VaultPath): ElementContent[];
}

/** Among the names that a query shows, this stands for all. */
export const EVERY_PROPERTY = '*';

export interface QueryRequest {
  query: Query;
  /** The note that holds it. */
  note: Note;
  /** The note that embeds that one, if it takes its context from there. Otherwise, the same. */
  host: Note;
  /** The part that the embed names, or empty. */
  part: string;
  /** Only one problem is kept for each position. Without one of its own, it is put at the query. */
  report(problem: Problem): void;
  /** Names the properties that the result is made from, for the author to be told. Other names do no harm. */
  shows(names: Iterable<string>): void;
}

export interface QueryHooks {
  name: string;
  /**
   * Called once for a build, if a note holds a query of this feature. It returns the function that answers each.
   * An answer's addresses are as a note would have them, and are judged by the same rules; they make no backlinks.
   * Its children are elements, and one that is returned again for another note is resolved only the first time.
   */
  evaluate?(index: QueryIndex): (request: QueryRequest) => Element;
}
