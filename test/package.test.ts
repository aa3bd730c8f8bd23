import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { readTree, writeTree } from './support/files.ts';
import { installInto } from './support/hosts.ts';
import { runOrThrow } from './support/processes.ts';

test('the tarball builds a vault', async () => {
  const { root, astro } = await installInto(
    writeTree(join(inject('scratch'), 'installed'), {
      'package.json': '{ "type": "module", "dependencies": { "astro": "7.5.1" } }',
      'astro.config.mjs':
        "import orrery from 'astro-orrery';\nexport default { integrations: [orrery({ vault: 'notes' })] };",
      'notes/Oak.md': 'Taller than [[Elm]].',
      'notes/Elm.md': 'Short.',
    }),
  );
  await runOrThrow([astro, 'build'], root);
  expect(readTree(join(root, 'dist'))['oak/index.html']).toContain('<a href="/elm/">Elm</a>');
});
