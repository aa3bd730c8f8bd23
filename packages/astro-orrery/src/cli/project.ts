import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { AstroInlineConfig } from 'astro';
import { PACKAGE_ROOT } from '../core/system/package-root.ts';
import type { Flags } from './arguments.ts';
import { makeScratch } from './scratch.ts';

type Project = AstroInlineConfig & { outDir: string };

/**
 * Makes a throw-away Astro project, moves into it, and returns its configuration. Astro writes caches into
 * its root and into the working directory, and either could otherwise be the vault.
 */
export function enterProject(): Project {
  const root = makeScratch();
  const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  const astro = folderOf('astro');
  mkdirSync(join(root, 'src/pages'), { recursive: true });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(astro, join(root, 'node_modules/astro'), 'junction');
  process.chdir(root);

  // Whoever runs this chose Orrery, not Astro's reporting or its advice to upgrade.
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return {
    root,
    configFile: false,
    outDir: join(root, 'dist'),
    logLevel: 'warn',
    // Some pages are rendered while others are written. A style sheet within each page would be paid for on each.
    build: { concurrency: 4, inlineStylesheets: 'never' },
    devToolbar: { enabled: false },
    vite: { server: { fs: { allow: [root, astro, PACKAGE_ROOT, folderOf('@fontsource-variable/source-serif-4')] } } },
  };
}

export function withFlags(project: Project, { site, base, port, host }: Flags): Project {
  return {
    ...project,
    ...(site && { site }),
    ...(base && { base }),
    server: { ...(port && { port: Number(port) }), ...(host && { host }) },
  };
}
