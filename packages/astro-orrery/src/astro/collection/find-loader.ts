import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { findContentConfig } from '../../host/collections.ts';
import { createImportResolver, evaluateAwaitingConfig } from '../../host/evaluate-config.ts';

const LOADER = 'astro-orrery/loader';

/** The content configuration, if it calls `vault()`. That decides the mode, long before Astro runs any loader. */
export async function findLoaderConfig({ root, srcDir }: AstroConfig): Promise<string | undefined> {
  const file = findContentConfig(fileURLToPath(srcDir));
  if (!file) return undefined;
  let isCalled = false;
  function vault(): object {
    isCalled = true;
    return {};
  }
  try {
    await evaluateAwaitingConfig(file, createImportResolver(fileURLToPath(root)), new Map([[LOADER, { vault }]]));
  } catch {
    isCalled ||= readFileSync(file, 'utf8').includes(LOADER);
  }
  return isCalled ? file : undefined;
}
