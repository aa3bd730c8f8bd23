import { describe, expect, test } from 'vitest';
import { modelOf } from '../../../../../test/support/memory-vault.ts';
import { libraryOf } from '../../query/library.ts';
import { parseBase } from './parse-base.ts';
import { createQuery } from './query.ts';

const note = (properties, body = '') => `---\n${properties.replaceAll('; ', '\n')}\n---\n${body}`;
const block = (yaml) => `\`\`\`base\n${yaml}\n\`\`\``;
const textOf = (html) => html.replace(/<[^>]*>/g, '');
const rowsOf = (html) => [...html.matchAll(/<tr.*?<\/tr>/g)].map(([row]) => textOf(row.replace(/<\/t[dh]><t/g, '|<t')));

const SHELF = {
  'Emma.md': note('tags: [book]; price: 4; age: 2; read: true; on: 2020-01-01; by: "[[Austen]]"'),
  'Dune.md': note('tags: [book]; price: 12; age: 2; read: false; on: 2020-01-11'),
  'Ulysses.md': note('tags: [book]; price: 20; age: 10; read: true; status: done'),
  'Austen.md': '![[Books.base#By]]',
};
const htmlFor = (yaml, files = SHELF) => modelOf({ ...files, 'Page.md': block(yaml) }).render('Page.md');
const BOOKS = `filters: file.hasTag("book")
views:
  - { type: table, name: All }
  - { type: table, name: By, filters: "list(by).contains(this)" }`;

describe('a base file', () => {
  const pathsOf = (files, options) => [...modelOf(files, options).model.notes.keys()].sort();

  test.each([
    ['a link', '[[B.base]]', {}, true],
    ['an embed', '![[B.base]]', {}, true],
    ['the include option', '', { include: ['B.base'] }, true],
    ['a shown property', note('see: "[[B.base]]"'), { shownProperties: ['see'] }, true],
    ['an unshown property', note('see: "[[B.base]]"'), {}, false],
    ['a comment', '%% ![[B.base]] %%', {}, false],
    ['a draft', note('draft: true', '![[B.base]]'), {}, false],
    ['a link, when ignored', '[[B.base]]', { withheldFiles: ['B.base'] }, false],
  ])('named by %s', (_how, text, options, isPublished) => {
    expect(pathsOf({ 'A.md': text, 'B.base': '' }, options).includes('B.base')).toBe(isPublished);
  });

  test('leaves no trace if nothing shows it', () => {
    const found = modelOf({ 'A.md': note('see: "[[B.base]]"'), 'B.base': 'a: b: c' });
    expect(found).toMatchObject({ diagnostics: [], withheldCount: 0 });
  });

  test('has an address beside a note of its name, with backlinks and links to its views', async () => {
    const { model, diagnostics, render } = modelOf({ 'Books.md': '[[Books.base#By]]', 'Books.base': BOOKS });
    expect([...model.notes.values()].map(({ kind, url }) => `${kind} ${url}`)).toEqual([
      'note /books/',
      'base /books-base/',
    ]);
    expect(diagnostics).toEqual([]);
    expect(model.backlinks.get('Books.base')).toMatchObject([{ source: 'Books.md' }]);
    expect(await render('Books.md')).toContain('href="/books-base/#by"');
    expect(await render('Books.base')).toMatch(/<h2[^>]* id="all">.*<h2[^>]* id="by">/);
  });

  test('takes the note that embeds it as this, also within another embed', async () => {
    const { render } = modelOf({
      ...SHELF,
      'Books.base': BOOKS,
      'Outer.md': '![[Austen]]',
      'Whole.md': '![[Books.base]]',
    });
    expect(rowsOf(await render('Austen.md'))).toEqual(['file name', 'Emma']);
    expect(rowsOf(await render('Outer.md'))).toEqual(['file name', 'Emma']);
    expect(textOf(await render('Whole.md'))).toBe('BooksAll 3file nameDuneEmmaUlyssesBy 0');
  });
});

describe('a view', () => {
  test('has nested filters, formulas, display names, groups, a limit and summaries', async () => {
    const html = await htmlFor(`
filters:
  or:
    - file.hasTag("film")
    - and: [file.hasTag("book"), file.hasLink("Austen")]
    - not: [file.hasLink("Austen"), file.inFolder("Set texts"), '!price']
formulas:
  yearly: (price / age).toFixed(2)
properties:
  formula.yearly: { displayName: A year }
  price: { displayName: Cost }
summaries:
  third: (values.mean() / 3).round(3)
views:
  - type: table
    limit: 2
    filters: { or: [formula.yearly > 5, price > 2.1] }
    groupBy: { property: note.age, direction: DESC }
    sort: [{ property: price, direction: DESC }]
    order: [file.name, note.price, formula.yearly]
    summaries: { price: third }`);
    expect(rowsOf(html)).toEqual([
      'file name|Cost|A year',
      ...['age 10', '|third 6.667|', 'Ulysses|20|2.00'],
      ...['age 2', '|third 4|', 'Dune|12|6.00'],
      '|third 5.333|',
    ]);
  });

  test.each([
    ['Average', 'price', '12'],
    ['Min', 'price', '4'],
    ['Max', 'price', '20'],
    ['Sum', 'price', '36'],
    ['Range', 'price', '16'],
    ['Median', 'age', '2'],
    ['Stddev', 'price', '6.532'],
    ['Earliest', 'on', '2020-01-01'],
    ['Latest', 'on', '2020-01-11'],
    ['Range', 'on', '10 days'],
    ['Checked', 'read', '2'],
    ['Unchecked', 'read', '1'],
    ['Empty', 'status', '2'],
    ['Filled', 'status', '1'],
    ['Unique', 'age', '2'],
  ])('sums up with %s of %s', async (name, column, expected) => {
    const html = await htmlFor(`filters: price\nviews: [{ order: [${column}], summaries: { ${column}: ${name} } }]`);
    expect(rowsOf(html).at(-1)).toBe(`${name} ${expected}`);
  });

  test.each([
    ['markers: number, separator: " / "', '<ol class="orrery-base-list"><li>12 / 2</li></ol>'],
    ['markers: none, indentProperties: true', '<ul class="orrery-base-bare"><li>12<ul><li>2</li></ul></li></ul>'],
  ])('is a list with %s', async (settings, expected) => {
    expect(
      await htmlFor(`filters: price\nviews: [{ type: list, limit: 1, order: [price, age], ${settings} }]`),
    ).toContain(expected);
  });

  test('of cards publishes the covers that it shows, and no other file', async () => {
    const { model, render } = modelOf({
      'A.md': note('art: "[[a.png]]"; scan: "[[a.pdf|scan]]"'),
      'B.md': note('art: "#ff0000"'),
      'C.md': note('art: c.png'),
      'Page.md': block('filters: art\nviews: [{ type: cards, image: art, limit: 2, order: [file.name, scan] }]'),
      ...{ 'a.png': '', 'a.pdf': '', 'c.png': '' },
    });
    expect([...model.attachments]).toMatchObject([['a.png', { embed: { file: 'Page.md' } }]]);
    expect(await render('Page.md')).toMatch(
      /<img src="\/_orrery\/files\/\w+\/a.png.*unlinked">scan<.*background:#ff0000/,
    );
  });

  test('of an unknown type is a table', async () => {
    const { diagnostics, render } = modelOf({ 'Page.md': block('views: [{ type: map }]') });
    expect(diagnostics).toMatchObject([{ code: 'unsupported-view', line: 2, column: 17 }]);
    expect(rowsOf(await render('Page.md'))).toEqual(['file name', 'Page']);
  });
});

test.each([
  ["filters: 'price > * 2'", 'broken-expression', 4, 19],
  ['filters:\n  not:\n    - tags * 2', 'broken-expression', 6, 12],
  ['filters:\n  and:\n    - !price', 'broken-base', 6, 13],
  ['filters: { nor: [price] }', 'broken-base', 4, 10],
  ['filters: &a { and: [*a] }', 'broken-base', 4, 1],
  ['a: b: c', 'broken-base', 4, 4],
])('%j is reported at its place, and lets no book through', async (yaml, code, line, column) => {
  const { diagnostics, render } = modelOf({
    'Emma.md': SHELF['Dune.md'],
    'Page.md': `Before\n\n${block(yaml)}\n\nAfter`,
  });
  expect(diagnostics).toMatchObject([{ code, file: 'Page.md', line, column }]);
  const html = await render('Page.md');
  expect(html).toMatch(/Before.*<orrery-base>.*After/s);
  expect(html).not.toContain('Emma');
});

test('a base knows nothing of what is withheld', async () => {
  const { render, model } = modelOf({
    'Secret.md': note('draft: true; price: 100', '[[Open]]'),
    'Open.md': note(
      'price: 1; up: "[[Secret|a friend]]"; say: "hi %% Secret %%"; other: Secret',
      '[[Secret|x]] ![[Secret/a.png]]',
    ),
    'Secret/a.png': '',
    'Page.md': block(`# Secret
filters: price
formulas:
  all: '[up.toString(), up.asFile(), up.price, file("Secret"), file.links, file.embeds[0].path].join("/")'
  count: file.backlinks.length
views: [{ order: [up, say, price, formula.all, formula.count], summaries: { price: Sum } }]`),
  });
  const html = await render('Page.md');
  expect(rowsOf(html).slice(1)).toEqual(['a friend|hi|1|[[a friend]]////[[a.png|a.png]]/a.png|0', '||Sum 1||']);
  expect(
    html + JSON.stringify(model.notes.get('Page.md')) + JSON.stringify({ ...model.notes.get('Open.md'), body: null }),
  ).not.toContain('Secret');
});

test('the text of a link holds nothing that a page hides', async () => {
  const { render } = modelOf({
    'Open.md': note(
      'up: "[[Secret|a]]"; see: "[b](Secret.md)"; unshown: "[[Secret]] [[Page#Secret|Secret]]"',
      '[[Secret|c]] [[Page#Secret|d]] <a href="Secret">e</a> <a href="Page#Secret">f</a>',
    ),
    'Page.md': block(
      `filters: up\nformulas: { all: '[up, see, file.links, up.lower()].join(" ")' }\nviews: [{ order: [formula.all] }]`,
    ),
  });
  expect(rowsOf(await render('Page.md'))[1]).toBe('[[a]] [[b]] [[Page|Page]], [[c]], [[Page|d]], [[Page|Page]] a');
});

test("a file's times are the site's dates, and never those on disk", () => {
  const entry = (date, updated) => ({ tags: [], date, updated });
  const { files } = libraryOf({
    notes: new Map([
      ['a.md', entry('2020-01-01', '2021-01-01')],
      ['b.md', entry('2020-01-01')],
      ['c.md', entry()],
    ]),
    attachments: ['d.png'],
    pathsOf: (path) => [path],
    postNameOf: () => undefined,
    clock: { wallMs: Date.UTC(2025, 0) },
  });
  const years = [...files.values()].map(({ ctime, mtime }) =>
    [ctime, mtime].map((time) => time && new Date(time.ms).getUTCFullYear()),
  );
  expect(years).toEqual([
    [2020, 2021],
    [2020, 2020],
    [null, null],
    [null, null],
  ]);
});

test('a base in a thousand notes is one scan', () => {
  const paths = Array.from({ length: 1000 }, (_, at) => `${at}.md`);
  const library = libraryOf({
    notes: new Map(paths.map((path) => [path, { tags: [] }])),
    frontmatterOf: (path) => note(`up: "[[${(Number.parseInt(path, 10) + 1) % 1000}]]"`),
    clock: { wallMs: 0 },
    attachments: [],
    pathsOf: (path) => [path],
    postNameOf: () => undefined,
    resolve: ({ path }) => ({ destination: { kind: 'note', path: `${path}.md` } }),
  });
  let reads = 0;
  for (const file of library.files.values()) {
    const properties = file.properties();
    file.properties = () => {
      reads++;
      return properties;
    };
  }
  const { base } = parseBase('filters: up\nviews: [{ limit: 1 }, { filters: "list(up).contains(this)" }]');
  const query = createQuery(base, library, expect.unreachable);
  const hosts = [...library.files.values()];
  expect(new Set(hosts.map((host) => query(base.views[0], host))).size).toBe(1);
  expect(hosts.map((host) => query(base.views[1], host).groups[0].rows.length)).toEqual(paths.map(() => 1));
  expect(reads).toBe(3000);
});

test('copies of a block share their result, and a mistake is reported in the copy that meets it', () => {
  const copy = block('filters: this.size * 2\nviews: [{ name: Own }]');
  const plain = block('views: [{ name: Shared }]');
  const { model, diagnostics } = modelOf({
    'A.md': note('size: 1', `${copy}\n${plain}`),
    'B.md': note('size: big', `Words\n\n${copy}\n${plain}`),
  });
  const [first, second] = [...model.results.values()].filter((_, at) => at % 2).map(({ parts }) => parts[0].tree);
  expect(second).toBe(first);
  expect(diagnostics).toMatchObject([{ code: 'broken-expression', file: 'B.md', line: 7, column: 20 }]);
});
