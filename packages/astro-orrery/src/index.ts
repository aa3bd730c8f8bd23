import './integration/assert-pairing.ts';
import type { AstroIntegration } from 'astro';
import { createIntegration } from './integration/integration.ts';
import type { OrreryOptions } from './integration/options.ts';

export type { OrreryOptions };

/** Publishes an Obsidian vault as a blog, with backlinks and a starfield on every page. */
export default function orrery(options: OrreryOptions): AstroIntegration {
  return createIntegration(options);
}
