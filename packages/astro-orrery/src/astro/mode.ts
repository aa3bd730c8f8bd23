import type { HookParameters } from 'astro';
import type { Publication } from '../build/publication.ts';
import type { Routes } from '../build/survey-routes.ts';
import type { Cache } from '../core/cache.ts';
import type { Diagnostic } from '../core/diagnostics/diagnostic.ts';
import type { Urls } from '../core/index/urls.ts';
import type { Outputs } from '../core/output-file.ts';
import type { Model } from '../outputs/model.ts';

/** What differs between publishing a vault, joining a site and filling a collection. */
export interface Mode {
  urls: Urls;
  cache?: Cache | undefined;
  /** Runs in every command, before any content is read. */
  prepare?(): Promise<void>;
  /** Runs before a build reads any content. What was published until then no longer holds. */
  prepareBuild?(): Promise<void>;
  /** Whether the notes have yet to come, so that there is nothing to report. */
  isWaiting?(): boolean;
  /** Reads the notes as they are now. */
  publish(routes: Routes): Publication;
  /** Calls `update` after each change, and refreshes the pages. Resolves to a function that stops this. */
  watch(hook: HookParameters<'astro:server:setup'>, update: () => void): Promise<() => void>;
  /** Throws if the pages that Astro has built show that the model is wrong. It runs before our own files are written. */
  verifyPages?(model: Model, outDir: string, routes: Routes): void;
  /** The files that depend on which pages Astro has built. They replace those that were planned. */
  reviseFiles?(publication: Publication, outDir: string, routes: Routes): Outputs['files'];
  checkOutput?(model: Model, outDir: string, routes: Routes): Diagnostic[];
}
