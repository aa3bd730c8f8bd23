import { randomUUID } from 'node:crypto';
import type { Site } from './site.ts';

const MODULE_ID = 'virtual:orrery/site';
export const RESOLVED_MODULE_ID = `\0${MODULE_ID}`;

/**
 * A Vite plugin that lets pages import `getSite`. Pages are rendered in this process, so the module hands
 * them the model itself: written out as source, a large vault would have to be bundled and parsed again.
 */
export function siteModule(getSite: () => Site) {
  const key = `astro-orrery:${randomUUID()}`;
  const globals = globalThis as Record<symbol, unknown>;
  globals[Symbol.for(key)] = getSite;
  const source = `
    export function getSite() {
      const read = globalThis[Symbol.for(${JSON.stringify(key)})];
      if (read) return read();
      throw new Error('Orrery renders pages in the build process. Prerender this page, and turn off experimental.parallelPrerender.');
    }`;
  return {
    plugin: {
      name: 'orrery:site',
      resolveId: (id: string) => (id === MODULE_ID ? RESOLVED_MODULE_ID : undefined),
      load: (id: string) => (id === RESOLVED_MODULE_ID ? source : undefined),
    },
    release(): void {
      delete globals[Symbol.for(key)];
    },
  };
}
