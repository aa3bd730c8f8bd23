import type { BacklinksWords } from './en/backlinks.ts';
import type { CanvasWords } from './en/canvas.ts';
import type { ExplorerWords } from './en/explorer.ts';
import type { LiveViewWords } from './en/live-view.ts';
import type { LocalGraphWords } from './en/local-graph.ts';
import type { NoteWords } from './en/note.ts';
import type { SearchWords } from './en/search.ts';
import type { SkyWords } from './en/sky.ts';
import type { TagCloudWords } from './en/tag-cloud.ts';
import type { ThemeWords } from './en/theme.ts';

/** A text that is missing stays English. There are no keys for the singular, since a text holds all its forms. */
export interface Translation {
  theme: Partial<Omit<ThemeWords, `${string}One`>>;
  note: Partial<Omit<NoteWords, 'oneResult' | 'oneTask'>>;
  search: Partial<Omit<SearchWords, 'countOne'>>;
  canvas: Partial<CanvasWords>;
  sky: Partial<SkyWords>;
  explorer: Partial<ExplorerWords>;
  liveView: Partial<LiveViewWords>;
  backlinks: Partial<BacklinksWords>;
  localGraph: Partial<LocalGraphWords>;
  tagCloud: Partial<TagCloudWords>;
}
