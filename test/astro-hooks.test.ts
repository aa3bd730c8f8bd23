import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readJson, readTree, writeTree } from './support/files.ts';
import { ASTRO, run, runOrThrow, startServer } from './support/processes.ts';
import { configOf, project } from './support/project.ts';

test('a site that prerenders no page still gets the sky’s files', async () => {
  const adapter = `{ name: 'tiny', hooks: { 'astro:config:done': ({ setAdapter }) => setAdapter({
    name: 'tiny',
    entrypointResolution: 'auto',
    serverEntrypoint: new URL('./server.js', import.meta.url),
    supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
  }) } }`;
  const options = `{ collections: { posts: '/[slug]/' } }`;
  const root = project({
    ...configOf(`output: 'server', adapter: ${adapter}, integrations: [orrery(${options})]`),
    'server.js': `import { createApp } from 'astro/app/entrypoint';\nexport const app = createApp();`,
    'src/content/posts/oak.md': 'Tall.',
    'src/pages/[slug].astro': 'On demand',
    'src/content/talks/elm.md': 'Short.',
    'src/pages/talks/[slug].astro': '---\nconst Content = () => "";\n---\n<Content />',
  });
  const log = await runOrThrow([ASTRO, 'build'], root);
  expect(log.match(/pages of "\w+" are rendered on demand/g)).toEqual(['pages of "talks" are rendered on demand']);
  expect(Object.keys(readTree(join(root, 'dist/client')))).toContainEqual(expect.stringMatching(/^_orrery\/sky/));
  expect(readJson(root, 'dist/client/graph.json').nodes.map(({ url }) => url)).toEqual(['/', '/oak/', '/talks/elm/']);
});

test('once the configuration has changed in dev, the earlier one no longer reads the vault', async () => {
  const withIgnore = (ignore) => configOf(`integrations: [orrery({ vault: 'notes', ignore: [${ignore}] })]`);
  const root = project({ ...withIgnore(''), 'notes/Oak.md': 'Tall.', 'notes/Diary.md': 'Mine.' });
  const server = await startServer([ASTRO, 'dev', '--ignore-lock'], root);
  onTestFinished(server.stop);
  const statusOf = (path) =>
    fetch(server.url + path).then(
      ({ status }) => status,
      () => 0,
    );
  await expect.poll(() => server.log).toContain('watching for file changes');
  writeTree(root, withIgnore(`'Diary'`));
  await expect.poll(() => statusOf('diary/')).toBe(404);

  server.log = '';
  for (const [place, name] of ['Ash', 'Elm'].entries()) {
    writeTree(root, { [`notes/${name}.md`]: name });
    await expect.poll(() => server.log).toContain(`${place + 2} notes, 0 links, 1 withheld`);
  }
  expect(server.log).not.toContain('0 withheld');
});

const SCHEDULED = {
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { glob } from 'astro/loaders';
    export const collections = { posts: defineCollection({ loader: glob({ base: 'src/content/posts', pattern: '*.md' }) }) };`,
  'src/content/posts/oak.md': 'Tall.',
  'src/content/posts/elm.md': '---\nlater: true\n---\nBeside [[oak]].',
  'src/pages/[id].astro': `---
    import { getCollection, render } from 'astro:content';
    export const getStaticPaths = async () =>
      (await getCollection('posts', ({ data }) => !data.later)).map((post) => ({ params: { id: post.id }, props: post }));
    const { Content } = await render(Astro.props);\n---\n<Content />`,
};

test('the trial build follows --config, survives one failure, runs no last hook, and satisfies strict', async () => {
  const root = project({
    ...SCHEDULED,
    'own.mjs': `import { appendFileSync, existsSync } from 'node:fs';
      import orrery from 'astro-orrery';
      const hooks = {
        'astro:build:start'() {
          const isFirst = !existsSync('steps');
          appendFileSync('steps', 'start ');
          if (isFirst) throw new Error('By chance.');
        },
        'astro:build:done': () => appendFileSync('steps', 'upload'),
      };
      export default { integrations: [orrery({ strict: true }), { name: 'uploader', hooks }] };`,
  });
  expect(await runOrThrow([ASTRO, 'build', '--config', 'own.mjs'], root)).toContain('1 withheld, 0 warnings');
  expect(readJson(root, 'dist/graph.json').nodes.map(({ url }) => url)).toEqual(['/', '/oak/']);
  expect(readFileSync(join(root, 'steps'), 'utf8')).toBe('start start start upload');
});

/** Orrery is given only to `build()`, where a trial cannot find it. */
const withoutTrial = (call) => ({
  'build.mjs': `import { build } from 'astro';
    import orrery from 'astro-orrery';
    await build({ integrations: [${call}] }).catch(({ message, hint }) => {
      console.log(message, hint);
      process.exit(1);
    });`,
});

async function buildToStop(root) {
  const { code, log } = await run(['build.mjs'], root);
  expect(code, log).toBe(1);
  return { log, option: /paste this:\n(.*)/.exec(log)[1] };
}

const starsIn = (root) => readJson(root, 'dist/graph.json').nodes.map(({ url }) => url);

test('without a trial, a link to no page stops the build, and the option that it offers mends that', async () => {
  const root = project({ ...SCHEDULED, ...withoutTrial('orrery()'), 'src/content/posts/oak.md': 'Beside ![[elm]].' });
  const first = await buildToStop(root);
  expect(first.log).toMatch(/trial build failed.*--config.*elm\.md is not at \/elm\//s);
  const left = Object.entries(readTree(join(root, 'dist')));
  expect(left.filter(([, text]) => text.includes('/elm/')).map(([path]) => path)).toEqual([]);

  writeTree(root, { ...withoutTrial(first.option), 'src/content/posts/ash.md': '---\nlater: true\n---\nSoon.' });
  writeTree(root, withoutTrial((await buildToStop(root)).option));
  await runOrThrow(['build.mjs'], root);
  expect(starsIn(root)).toEqual(['/', '/oak/']);
});

test('without a trial, right guesses build, and addresses that no route explains are left out on request', async () => {
  const root = project({ ...SCHEDULED, ...withoutTrial('orrery()'), 'src/content/posts/elm.md': 'Beside [[oak]].' });
  expect(await runOrThrow(['build.mjs'], root)).toMatch(/trial build failed.*2 notes, 1 link, 0 withheld, 0 warnings/s);

  writeTree(root, { 'src/pages/[id].astro': SCHEDULED['src/pages/[id].astro'].replace('post.id', 'post.id.slice(1)') });
  expect((await buildToStop(root)).option).toBe('orrery({ collections: { posts: () => undefined } })');
});

describe('vault()', () => {
  const withLoaders = (collections) => ({
    'src/content.config.ts': `export { collections } from './collections.ts';`,
    'src/collections.ts': `import { defineCollection } from 'astro:content';
      import { vault } from 'astro-orrery/loader';
      const path = await Promise.resolve('notes');
      const of = (url) => defineCollection({ loader: vault({ path, url }) });
      export const collections = { ${collections} };`,
  });
  const NOTES = {
    'notes/Trees/Oak.md': 'Beside [[Elm]] and [[Ash]].',
    'notes/Ash.md': 'Grey.',
    'notes/Elm.md': '---\nlater: true\n---\nSoon.',
  };
  const PAGE = { 'src/pages/at/[id].astro': SCHEDULED['src/pages/[id].astro'] };

  test('is found behind a top-level await, and without a trial offers a function for its url', async () => {
    const root = project({
      ...NOTES,
      ...PAGE,
      ...withLoaders(`posts: of('/at/[slug]/')`),
      ...withoutTrial('orrery()'),
    });
    const { option } = await buildToStop(root);
    writeTree(root, withLoaders(`posts: of(${/^vault\(\{ url: (.*) \}\)$/.exec(option)[1]})`));
    await runOrThrow(['build.mjs'], root);
    expect(starsIn(root).sort()).toEqual(['/', '/at/ash/', '/at/trees-oak/']);
    expect(readTree(join(root, 'dist'))['at/trees-oak/index.html'].match(/href="\/at.*?"/g)).toEqual([
      'href="/at/ash/"',
    ]);
  });

  test('says which page to add, in dev and in a build, and refuses a second collection', async () => {
    const root = project({ ...NOTES, ...withLoaders('posts: of()'), ...configOf('integrations: [orrery()]') });
    const server = await startServer([ASTRO, 'dev', '--ignore-lock'], root);
    onTestFinished(server.stop);
    await expect.poll(() => server.log).toMatch(/"\/posts\/ash\/" and the like, but no route is there.*Add a page/s);
    await server.stop();
    expect(await runOrThrow([ASTRO, 'build'], root)).toMatch(/nor for any other note.*Add a page.*0 notes/s);

    writeTree(root, withLoaders('posts: of(), more: of()'));
    expect(await run([ASTRO, 'sync'], root)).toEqual({
      code: 1,
      log: expect.stringMatching(/"(?:posts|more)" and "(?:posts|more)" both use vault/),
    });
  });
});
