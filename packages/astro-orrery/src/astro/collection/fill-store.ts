import type { LoaderContext } from 'astro/loaders';
import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { markOf } from '../../host/shown-posts.ts';
import type { FeatureStyles } from '../../host/transform-post.ts';
import { countWords, minutesToRead } from '../../outputs/blog/reading-time.ts';
import { withoutTitleHeading } from '../../outputs/blog/title-heading.ts';
import type { Site } from '../../outputs/site.ts';
import { isTrialBuild } from '../host/trial-build.ts';
import { entryBody } from './entry-body.ts';
import type { Entry } from './publish-entries.ts';

type Styles = readonly FeatureStyles[];

async function toStored({ id, note, source, data }: Entry, site: Site, styles: Styles) {
  // A theme shows the title itself.
  const shown = withoutTitleHeading(note);
  const { headings } = shown;
  const text = await site.render(note, shown);
  const links = styles
    .filter(({ marker }) => text.includes(marker))
    .map(
      ({ properties }): Element => ({
        type: 'element',
        tagName: 'link',
        properties: { rel: ['stylesheet'], ...properties },
        children: [],
      }),
    );
  const mark = isTrialBuild() ? `<span id="${markOf(note.path)}"></span>` : '';
  const metadata = {
    headings: headings.flatMap(({ depth, id: slug, label }) => (label ? { depth, slug, text: label } : [])),
    // The site's remark plugins do not run, and these are what themes have them work out.
    frontmatter: { excerpt: note.summary, words: countWords(note.body), minutes: minutesToRead(note.body), ...data },
  };
  const rendered = { html: toHtml(links) + text + mark, metadata };
  // By `legacyId`, Astro 5 adds `entry.slug` and `entry.render()`, which older themes use.
  return { id, legacyId: id, data, body: entryBody(note, source), rendered };
}

/** Every entry is rendered anew, since any other file may have changed it. The store changes in one step. */
export async function fillStore(
  { store, generateDigest }: LoaderContext,
  entries: readonly Entry[],
  site: Site,
  styles: Styles,
): Promise<void> {
  const stored = [];
  for (const entry of entries) stored.push(await toStored(entry, site, styles));
  const ids = new Set(entries.map(({ id }) => id));
  for (const id of store.keys()) if (!ids.has(id)) store.delete(id);
  for (const entry of stored) store.set({ ...entry, digest: generateDigest(entry) });
}
