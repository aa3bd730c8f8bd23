import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, diagnose } from '../../diagnostics/diagnostic.ts';
import { decodeLeniently } from '../../links/target.ts';
import type { Model } from '../../model/model.ts';
import { setUrlHint } from '../../site/survey.ts';
import type { Routes } from '../mode.ts';

/** Finds the posts that have a star but no page. One that is rendered on demand is taken to have it. */
export function findMissingPages({ notes }: Model, outDir: string, routes: Routes): Diagnostic[] {
  const onDemand = routes.filter(
    ({ isPrerendered, type, origin }) => !isPrerendered && type === 'page' && origin !== 'internal',
  );
  return [...notes.values()].flatMap(({ path, slug, url, folder }) => {
    const isBuilt = [`${slug}/index.html`, `${slug}.html`].some((file) => existsSync(join(outDir, file)));
    const isRouted = onDemand.some(
      ({ patternRegex }) => patternRegex.test(`/${slug}`) || patternRegex.test(`/${slug}/`),
    );
    if (isBuilt || isRouted) return [];
    return diagnose(path, {
      code: 'missing-page',
      message: `Links and the graph lead to "${decodeLeniently(url)}", but the site has no such page.`,
      hint: `If the post is hidden, give it "draft: true". If these posts are elsewhere: ${setUrlHint(folder.split('/')[0]!)}`,
    });
  });
}
