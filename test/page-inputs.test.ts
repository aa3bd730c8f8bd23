import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, inject, test } from 'vitest';
import { openStandalone } from '../packages/astro-orrery/src/cli/standalone.ts';
import { loadTheme } from '../packages/astro-orrery/src/cli/theme/compiled-theme.ts';
import { planPages } from '../packages/astro-orrery/src/cli/theme/plan-pages.ts';
import { parseOptions } from '../packages/astro-orrery/src/options/options.ts';
import { remove, writeTree } from './support/files.ts';
import { PIXEL } from './support/odd-vault.ts';

const note = (properties, text = '') => `---\n${properties.join('\n')}\n---\n${text}`;
const DOT = await sharp({ create: { width: 3, height: 3, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();
const OPTIONS = {
  author: { name: 'Ada', avatar: 'face.png' },
  properties: ['port'],
  publishCss: true,
  analytics: { provider: 'umami', id: 'one' },
  giscus: { repo: 'a/b', repoId: 'R', categoryId: 'C' },
};
const VAULT = {
  'sea/deep/Lighthouse.md': note(
    ['date: 2020-01-02', 'tags: [tide, salt]', 'category: Log', 'port: "[[Quay]]"', 'cover: cover.svg'],
    '## One\n\n[[Anchor]] ![[Buoy]]\n\n## Two',
  ),
  'sea/Shared.md': note(['socialImage: shared.png']),
  'Anchor.md': 'It holds.',
  'Buoy.md': 'It floats by [[Anchor]].',
  'Quay.md': 'Stone.',
  'Keeper.md': 'She lives in the [[Lighthouse]] alone.',
  'Gull.md': 'It circles the Lighthouse at dawn.',
  'Twin.md': note(['tags: [tide, salt]'], 'Much alike.'),
  'Before.md': note(['date: 2020-01-01']),
  'After.md': note(['date: 2020-01-03']),
  'cover.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'face.png': PIXEL,
  'shared.png': PIXEL,
  'publish.css': '.tag { color: teal }',
};
const linking = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`fans/${at}.md`, 'To [[Lighthouse]].']));

/** Each reaches pages whose own notes stay as they were. */
const CHANGES = {
  'an embedded note': [{ 'Buoy.md': 'It sinks by [[Anchor]].' }],
  'a backlink’s sentence': [{ 'Keeper.md': 'She lives in the [[Lighthouse]] happily.' }],
  'a mention': [{ 'Gull.md': 'It circles the Lighthouse at dusk.' }],
  'a related note’s summary': [{ 'Twin.md': note(['tags: [tide, salt]'], 'Very alike.') }],
  'the previous post’s title': [{ 'Before.md': note(['date: 2020-01-01', 'title: Earlier']) }],
  'the next post’s title': [{ 'After.md': note(['date: 2020-01-03', 'title: Later']) }],
  'a neighbour’s colour': [{ 'Anchor.md': note(['category: Iron'], 'It holds.') }],
  'a neighbour that is withheld': [{ 'Keeper.md': note(['draft: true'], VAULT['Keeper.md']) }],
  'a neighbour that is locked': [{ 'Anchor.md': note(['password: one'], 'It holds.') }],
  'a property’s target': [{ 'Quay.md': note(['slug: wharf'], 'Stone.') }],
  'a folder’s note': [{ 'sea/index.md': note(['slug: ocean']) }],
  'a folder before it in the tree': [{ 'air/Wind.md': '' }],
  'a note at a category’s address': [{ 'categories/Log.md': '' }],
  'many backlinks': [linking(60)],
  'the cover': [{ 'cover.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>' }],
  'the shared picture': [{ 'shared.png': DOT }],
  'the avatar': [{ 'face.png': DOT }],
  'the vault’s styles': [{ 'publish.css': '.tag { color: red }' }],
  'an about page': [{ 'About.md': '' }],
  'an option': [{}, { accent: 'teal' }],
  'the origin': [{}, {}, { site: 'https://example.com' }],
  'the base': [{}, {}, { base: '/blog/' }],
  'the site’s own styles': [{}, {}, {}, '<link rel="stylesheet" href="/own.css">'],
};

const vault = join(mkdtempSync(join(inject('scratch'), 'inputs-')), 'vault');

function open(files = {}, options = {}, ownFlags = {}, links = '') {
  remove(vault);
  writeTree(vault, { ...VAULT, ...files });
  const flags = { site: 'https://example.org', ...ownFlags };
  const setup = { options: parseOptions({ ...OPTIONS, ...options, vault }), flags };
  const { publisher, routes } = openStandalone(vault, setup, { isDev: false, log: { info() {}, warn() {} } });
  const { urls } = publisher;
  const plan = (publication) => planPages(loadTheme(urls), publication, { routes, urls, origin: flags.site, links });
  return { publication: publisher.publish(publisher.read(), routes), plan };
}

/** The HTML of each page that has a digest of its inputs, by that digest. */
async function pagesOf(...change) {
  const { publication, plan } = open(...change);
  const pages = new Map();
  for (const page of plan(publication).values()) {
    const inputs = await page.inputs();
    if (inputs) pages.set(inputs, await page.render());
  }
  return pages;
}

const before = await pagesOf();

test.each(Object.keys(CHANGES))('a page with the same inputs is the same page, after a change to %s', async (name) => {
  const after = await pagesOf(...CHANGES[name]);
  expect([...after.values()]).not.toEqual([...before.values()]);
  for (const [inputs, html] of after) if (before.has(inputs)) expect(html).toBe(before.get(inputs));
});

test('an edit changes the inputs only of the pages around it', async () => {
  const after = await pagesOf({ 'Quay.md': 'Granite.' });
  const changed = [...after].filter(([inputs]) => !before.has(inputs));
  expect(changed.map(([, html]) => /<h1[^>]*>(\w+)/.exec(html)[1])).toEqual(['Keeper', 'Quay', 'Twin']);
});

test('a restricted page has no inputs for the cache to keep', async () => {
  const { publication, plan } = open({ 'Safe.md': note(['password: one']), 'Aside.md': note(['unlisted: true']) });
  const pages = plan(publication);
  const restricted = [...publication.restricted().bySlug.keys()];
  expect(await Promise.all(restricted.map((slug) => pages.get(slug).inputs()))).toEqual([undefined, undefined]);
});

const AT_OTHER_ADDRESSES = [
  'index',
  'About',
  'graph',
  'tags',
  'tags/tide',
  'archive',
  'categories',
  'sea/index',
  '404',
];

/** Cheaper questions, whose answers change whenever these do. Each has a test of its own. */
const STAND_INS = {
  'site.render': 'site.digestOfHtml',
  'site.orbitsOf': 'site.describeNeighbours',
  'site.brightestNear': 'site.describeNeighbours',
};

test.each([{}, { home: false }])('the inputs hold all that a page asks of the site, with the pages %j', async (own) => {
  const notes = Object.fromEntries(AT_OTHER_ADDRESSES.map((name) => [`${name}.md`, '[[Lighthouse]]']));
  const { publication, plan } = open({ ...linking(60), ...notes }, { stackedNotes: true, pages: own });
  let asked = new Set();
  const watch = (name, source) =>
    new Proxy(source, {
      get(target, key) {
        asked.add(`${name}.${String(key)}`);
        return target[key];
      },
    });
  const pages = plan({
    site: watch('site', publication.site),
    blog: () => watch('blog', publication.blog()),
    seo: () => watch('seo', publication.seo()),
  });
  const [ofInputs, ofPages] = [new Set(), new Set()];
  for (const page of pages.values()) {
    asked = ofInputs;
    if (!(await page.inputs())) continue;
    asked = ofPages;
    await page.render();
  }
  // The first three follow from the options and the base, and the last gives the page's own note.
  const implied = ['blog.has', 'blog.say', 'blog.urls', 'site.noteAt'];
  expect([...ofPages].filter((name) => !ofInputs.has(STAND_INS[name] ?? name)).sort()).toEqual(implied);
});
