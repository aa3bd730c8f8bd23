import type { Element } from 'hast';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { NoteBody } from '../parse/note-body.ts';
import type { NoteDate } from '../source/dates.ts';
import type { VaultPath } from '../source/path.ts';
import type { PluginFile } from '../source/plugin-file.ts';
import type { PageProperties } from '../source/properties.ts';
import type { ShownProperty } from '../source/shown-properties.ts';
import type { AttachmentUse } from './attachment.ts';
import type { Connection } from './backlinks.ts';
import type { Destination, Destinations } from './destination.ts';
import type { Embeds } from './plan-embeds.ts';
import type { Slug } from './slug.ts';
import type { Url } from './urls.ts';

export interface Note extends Readonly<PageProperties> {
  readonly path: VaultPath;
  /** `note`, or the extension of a file that is not Markdown. */
  readonly kind: string;
  /** Its folder in the vault. In a site, its collection and its folder there. */
  readonly folder: string;
  /** In a site, the names that its collection knows it by. */
  readonly ids: readonly string[];
  readonly slug: Slug;
  readonly url: Url;
  readonly title: string;
  readonly description: string | undefined;
  /** The description, else the start of the first paragraph. */
  readonly summary: string;
  readonly date: NoteDate | undefined;
  readonly updated: NoteDate | undefined;
  readonly lang: string | undefined;
  readonly aliases: readonly string[];
  /** The address of its picture, as typed. */
  readonly cover: string | undefined;
  /** Likewise, of one that is only for link previews. */
  readonly socialImage?: string;
  readonly shownProperties: readonly ShownProperty[];
  readonly category: string | undefined;
  readonly tags: readonly string[];
  readonly isDraft: boolean;
  /** Whether this stands in for a note behind a password, and so holds nothing but its title and address. */
  readonly isLocked?: true;
  readonly body: NoteBody;
  readonly destinations: Destinations;
  readonly embeds: Embeds;
  /** Whether its queries are answered for each note that embeds it. */
  readonly takesContext?: boolean | undefined;
  readonly cssClasses: readonly string[];
  /** Only where the site has plugins. */
  readonly pluginFile?: PluginFile | undefined;
}

/** Where a note's queries are shown. */
export interface Showing {
  path: VaultPath;
  /** The note that embeds it, if it takes its context from there. Otherwise, itself. */
  host: VaultPath;
  /** The part that this note asks for, or empty for all. */
  part: string;
}

export const keyOfShowing = ({ path, host, part }: Showing, query: string): string =>
  JSON.stringify([path, host, part, query]);

/** The element that replaces a query. Many results may share a part. */
export interface QueryResult extends Pick<Element, 'tagName' | 'properties'> {
  parts: readonly { tree: Element; destinations: Destinations }[];
}

/** All that may be published, and nothing else, as plain data. Every output is made from this, so none can leak or disagree. */
export interface NoteIndex {
  /** In the order of their URLs. */
  readonly notes: ReadonlyMap<VaultPath, Note>;
  /** In a site, the bases and canvases that posts embed. They have the URL of such a post, and no page or star. */
  readonly pageless: ReadonlyMap<VaultPath, Note>;
  /** Notes that have a page, and that links may lead to, but that are in no list, query, backlink or graph. */
  readonly unlisted: ReadonlyMap<VaultPath, Note>;
  readonly bySlug: ReadonlyMap<Slug, Note>;
  readonly backlinks: ReadonlyMap<VaultPath, readonly Connection[]>;
  readonly connections: readonly Connection[];
  /** The files that published content uses. */
  readonly attachments: ReadonlyMap<VaultPath, AttachmentUse>;
  /** By `keyOfShowing`. */
  readonly results: ReadonlyMap<string, QueryResult>;
  readonly avatar: Destination | undefined;
}

/** What the author is told about a build. It names withheld notes, so pages never get it. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  readonly withheldCount: number;
  /** The names that each file's queries show. Not every one is a property's. */
  readonly queriedProperties: ReadonlyMap<VaultPath, ReadonlySet<string>>;
}
