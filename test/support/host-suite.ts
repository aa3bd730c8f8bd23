import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serve, shareBrowser } from './browser.ts';
import { readJson, readTree, writeTree } from './files.ts';
import { HOST_POSTS, MDX_POST, post } from './host-posts.ts';
import { installHost } from './hosts.ts';
import { runOrThrow, startServer } from './processes.ts';
import { expectStarToUseRouter } from './router-checks.ts';
import { installSpies, skyIsReady } from './sky.ts';

const articleOf = (html) => /<article>(.*)<\/article>/s.exec(html)[1];
const hrefOf = (html, text) => new RegExp(`<a [^>]*?href="([^"]*)"[^>]*>${text}</a>`).exec(html)?.[1];

/** Installs a test site and gives it the checks that hold on every site. The tests run in order, and the last ones edit it. */
export function describeHost(name, { base = '/', ending = '/', out = 'dist', hasMdx = false, ownsLinks = false }) {
  const open = shareBrowser();
  const host = { open, base, urlOf: (path) => `${base}${path}${ending}` };
  const { urlOf } = host;
  const content = () => join(host.root, 'src/content');
  const build = (...flags) => runOrThrow([host.astro, 'build', ...flags], host.root);
  const read = (path, folder = host.out) =>
    readFileSync([`${path}/index.html`, `${path}.html`].map((file) => join(folder, file)).find(existsSync), 'utf8');
  const edgesFrom = (file) =>
    readJson(host.out, 'graph.json')
      .links.filter(({ source }) => source.endsWith(file))
      .map(({ target }) => target.replace('src/content/', ''));
  Object.assign(host, { read, edgesFrom });
  let withOrrery = '';

  beforeAll(async () => {
    Object.assign(host, await installHost(name));
    host.out = join(host.root, out);
    const posts = Object.entries({ ...HOST_POSTS, ...(hasMdx && MDX_POST) });
    const withBase = (text) => (typeof text === 'string' ? text.replace('/BASE', base) : text);
    writeTree(content(), Object.fromEntries(posts.map(([path, text]) => [path, withBase(text)])));
    host.log = await build();
    withOrrery = articleOf(read('posts/plain'));
  });

  test('the graph has each post at its real URL, and nothing of a draft, a scheduled post or a comment is built', () => {
    const paths = ['garden/gulls', 'posts/berths', 'posts/links', 'posts/plain', 'posts/syntax', 'posts/tides'];
    const urls = readJson(host.out, 'graph.json').nodes.flatMap(({ url, isSun }) => (isSun ? [] : url));
    expect(urls).toEqual([...paths, ...(hasMdx ? ['posts/widgets'] : [])].map(urlOf));
    expect(host.log).not.toMatch(/missing-page|unknown-url|trial build failed/);
    const files = Object.entries(readTree(host.out)).filter(([path]) => !path.startsWith('_astro/'));
    expect(files.filter(([, text]) => /secret|orrery-post-/.test(text)).map(([path]) => path)).toEqual([]);
  });

  if (!ownsLinks) {
    test("a post that is unlisted or has a password keeps the site's page and its links, and is no backlink", () => {
      expect(hrefOf(read('posts/aside'), 'the tide')).toBe(urlOf('posts/tides'));
      expect(hrefOf(read('posts/members'), 'an aside')).toBe(urlOf('posts/aside'));
      expect(/data-orrery-backlinks.*?<\/section>/s.exec(read('posts/tides'))[0]).not.toMatch(/aside|Members/);
    });

    test('wiki-links resolve by id, title, alias, heading, block and slug, and across collections', () => {
      const html = read('posts/links');
      const texts = ['by id', 'by title', 'by alias', 'to a heading', 'to a block', 'by slug', 'across', 'a draft'];
      const tides = urlOf('posts/tides');
      expect(texts.map((text) => hrefOf(html, text))).toEqual([
        ...[tides, tides, tides, `${tides}#spring-tides`, `${tides}#%5Etwice`],
        ...[urlOf('posts/berths'), urlOf('garden/gulls'), undefined],
      ]);
      expect(html).toMatch(/<span class="orrery-unlinked">not yet</);
      expect(read('posts/tides')).toMatch(/<p id="\^twice">Twice a day.<\/p>.*id="spring-tides"/s);
    });
  }

  test('ordinary links count, by file or by URL', () => {
    expect([edgesFrom('plain.md'), edgesFrom('renamed-file.md')]).toEqual([
      ['posts/tides/index.md'],
      ['posts/tides/index.md'],
    ]);
  });

  test('a reader sees embeds, callouts, highlights, the sky and backlinks', async () => {
    const address = (await serve(host.out, base)) + urlOf('posts/syntax').slice(base.length);
    const page = await open(address, { reducedMotion: 'reduce' });
    await skyIsReady(page);
    expect(await page.locator('article mark').innerText()).toBe('bright');
    const callout = page.locator('details[data-callout=bug]:not([open])');
    expect(await callout.evaluate((element) => getComputedStyle(element).borderTopLeftRadius)).not.toBe('0px');
    expect(await page.locator('.orrery-embed').innerText()).toMatch(/^Spring tides\s+At full moon.1\s+let high;$/);
    expect(await page.locator('.orrery-embed pre.astro-code').count()).toBe(1);
    expect(await page.locator('#spring-tides').evaluate(({ parentElement }) => parentElement.tagName)).toBe('ARTICLE');
    expect(await page.locator('[data-footnotes] li').allInnerTexts()).toEqual([
      expect.stringMatching(/^\s*And new moon/),
      expect.stringMatching(/^\s*Own footnote/),
    ]);
    for (const alt of ['A chart', 'Small']) {
      await page.getByAltText(alt).scrollIntoViewIfNeeded();
      await expect.poll(() => page.getByAltText(alt).evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
    }
    await page.locator('.orrery-embed-source').click();
    await expect
      .poll(() => page.locator('[data-orrery-backlinks] a').allInnerTexts())
      .toEqual(['Moorings', 'Links', 'Plain', 'Syntax', ...(hasMdx ? ['Widgets'] : [])]);
  });

  test('backlinks keep their shape under a reset in a later layer, and yield to the site’s own rules', async () => {
    const address = (await serve(host.out, base)) + urlOf('posts/tides').slice(base.length);
    const page = await open(address, { reducedMotion: 'reduce' });
    const padding = () =>
      page
        .locator('[data-orrery-backlinks] li')
        .first()
        .evaluate((card) => getComputedStyle(card).padding);
    await page.addStyleTag({ content: '@layer base { * { padding: 0 } }' });
    expect(await padding()).toBe('12.8px 16px');
    await page.addStyleTag({ content: 'li { padding: 3px }' });
    expect(await padding()).toBe('3px');
    await page.addStyleTag({ content: 'main p { margin-bottom: 2em }' });
    const sentence = page.locator('[data-orrery-backlinks] li p').first();
    expect(await sentence.evaluate((element) => getComputedStyle(element).marginBottom)).toBe('0px');
  });

  if (hasMdx) {
    test('MDX keeps its JavaScript, and gets the syntax', () => {
      const html = read('posts/widgets');
      expect(html).toMatch(/<b data-rows="1">2 rows, and <a [^>]*>a link/);
      expect(html).toMatch(/class="orrery-embed".*Twice a day.*data-callout="tip".*<mark[^>]*>Shown/s);
    });
  }

  test('a page without components has nothing of ours', () => {
    expect(read('index')).not.toMatch(/orrery|starfield/i);
  });

  /** `more` declares tests that change the configuration, and so have to follow the one of a warm cache. */
  host.finish = (more = () => {}) => {
    test('a second build with a warm cache has no stale link or embed', async () => {
      writeTree(content(), {
        'posts/arrival.md': post('Newcomer', 'Hello.'),
        'notes/gulls.md': post('Terns', 'Retitled.'),
        'posts/tides/index.md': HOST_POSTS['posts/tides/index.md'].replace('At full moon', 'At syzygy'),
      });
      rmSync(join(content(), 'posts/a-renamed-file.md'));
      await build();
      expect(read('posts/syntax')).toContain('At syzygy');
      expect(edgesFrom('links.md')).toContain('posts/arrival.md');
      if (ownsLinks) return;
      const html = read('posts/links');
      expect([hrefOf(html, 'to come'), hrefOf(html, 'by slug')]).toEqual([urlOf('posts/arrival'), undefined]);
      if (hasMdx) expect(hrefOf(read('posts/widgets'), 'to come')).toBe(urlOf('posts/arrival'));
    });

    more();

    test('in dev, drafts show, and pages follow a target that is renamed, edited and deleted', async () => {
      const server = await startServer(
        [host.astro, 'dev', ...(name.includes('7') ? ['--ignore-lock'] : [])],
        host.root,
      );
      onTestFinished(server.stop);
      const get = async (path) => (await fetch(new URL(urlOf(path), server.url))).text();
      const linking = ownsLinks ? [] : ['posts/links', ...(hasMdx ? ['posts/widgets'] : [])];
      const newcomers = () => Promise.all(linking.map(async (path) => hrefOf(await get(path), 'to come')));
      await expect.poll(() => get('posts/syntax')).toContain('secret title');
      expect(await newcomers()).toEqual(linking.map(() => urlOf('posts/arrival')));

      renameSync(join(content(), 'posts/arrival.md'), join(content(), 'posts/landed.md'));
      await expect.poll(newcomers).toEqual(linking.map(() => urlOf('posts/landed')));
      writeTree(content(), { 'posts/plans.md': post('Plans', 'Edited. [[tides]]', 'draft: true\n') });
      await expect.poll(() => get('posts/syntax')).toContain('Edited.');
      await expect.poll(() => get('posts/tides')).toMatch(/data-orrery-backlinks.*>Plans</s);
      rmSync(join(content(), 'posts/landed.md'));
      await expect.poll(newcomers).toEqual(linking.map(() => undefined));
    });

    test('a post without Obsidian syntax is rendered exactly as it is without Orrery', async () => {
      const edit = (file, change) =>
        writeFileSync(join(host.root, file), change(readFileSync(join(host.root, file), 'utf8')));
      edit('astro.config.mjs', (text) => text.replace(/import orrery .*/, 'const orrery = () => false;'));
      edit('src/Layout.astro', (text) => text.replace(/import \{ Backlinks.*|<(?:Backlinks|Starfield).*?\/>/g, ''));
      for (const file of ['pages/live.astro', 'pages/covered.astro', 'pages/barred.astro', 'content/posts/widgets.mdx'])
        rmSync(join(host.root, 'src', file), { force: true });
      await build();
      expect(read('posts/syntax')).toContain('==bright==');
      expect(withOrrery).toBe(articleOf(read('posts/plain')));
    });
  };
  return host;
}

export function routerTest(host, isReady = async () => {}) {
  test('a click on a star goes through the site’s router, and the kept banner follows', async () => {
    const origin = new URL(await serve(host.out, host.base)).origin;
    const page = await host.open(origin + host.urlOf('posts/links'), { before: installSpies, reducedMotion: 'reduce' });
    await isReady(page);
    await expectStarToUseRouter(page, { url: host.urlOf('garden/gulls'), title: 'Gulls' });
  });
}
