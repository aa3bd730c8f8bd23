import './integration/assert-pairing.ts';
import type { AstroIntegration } from 'astro';
import { createIntegration } from './integration/integration.ts';
import type { OrreryOptions } from './integration/options.ts';

export type { CollectionEntry } from './site/entries.ts';
export type { OrreryOptions };

/** Adds wiki-links, backlinks and a starfield to the site's posts, or with `vault`, publishes an Obsidian vault. */
export default function orrery(options: OrreryOptions = {}): AstroIntegration {
  return createIntegration(options);
}
