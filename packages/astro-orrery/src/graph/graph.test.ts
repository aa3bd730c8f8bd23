import { expect, test } from 'vitest';
import { buildGraph } from './graph.ts';
import { layOutAside } from './layout-thread.ts';

const notes = [...'abcdef'].map((name) => ({
  path: `${name}.md`,
  folder: '',
  title: name,
  url: `/${name}/`,
  tags: [],
}));
const linksOf = (...pairs) => pairs.map(([from, to]) => ({ source: `${from}.md`, target: `${to}.md`, weight: 1 }));
const skyOf = async (graph) => [graph.positions, await graph.communities()];

test('a kept layout and communities are those of a cold build, and serve only the same links', async () => {
  const kept = new Map();
  // At an odd place in their buffer, as a table's values may be.
  const table = {
    get: (key) => kept.get(key),
    set: (key, bytes) => kept.set(key, Buffer.from([0, ...bytes]).subarray(1)),
  };
  const links = linksOf('ab', 'bc', 'ca', 'de', 'ef');
  const cold = await skyOf(buildGraph(notes, links));
  for (const _build of ['fills', 'reads']) expect(await skyOf(buildGraph(notes, links, table))).toEqual(cold);

  for (const bytes of kept.values()) bytes.fill(0);
  expect(buildGraph(notes, links, table).positions[0]).toEqual([0, 0, 0]);
  const more = [...links, ...linksOf('af')];
  expect(await skyOf(buildGraph(notes, more, table))).toEqual(await skyOf(buildGraph(notes, more)));
});

test('a large sky that another thread has laid out is the same as one laid out here', async () => {
  const many = Array.from({ length: 1000 }, (_, at) => ({ ...notes[0], path: `${at}.md` }));
  const links = linksOf(...many.map((_, at) => [at, (at * 7 + 1) % 1000]));
  const graph = buildGraph(many, links);
  const aside = await layOutAside(
    {
      ids: many.map(({ path }) => path),
      edges: graph.edges,
      ranks: graph.stars.map(({ rank }) => rank),
    },
    1,
  );
  const [positions, communities] = await skyOf(graph);
  expect([[...aside.positions], [...aside.communities]]).toEqual([positions.flat(), communities]);
});

test('its digest changes with all that it holds, and with nothing else of a note', () => {
  const note = { path: 'a.md', folder: '', title: 'A', url: '/a/', category: undefined, tags: [] };
  const other = { ...note, path: 'b.md', url: '/b/' };
  const digestWith = (own = {}, weight = 1, colors = {}) =>
    buildGraph(
      [{ ...note, ...own }, other],
      weight ? [{ source: 'b.md', target: own.path ?? 'a.md', weight }] : [],
      undefined,
      colors,
    ).digest();
  const changes = {
    path: 'c.md',
    folder: 'f',
    title: 'T',
    url: '/u/',
    category: 'C',
    tags: ['t'],
    date: '2020-01-02',
    lang: 'de',
  };
  const digests = [
    ...Object.entries(changes).map(([name, value]) => digestWith({ [name]: value })),
    ...[0, 1, 2].map((weight) => digestWith({}, weight)),
    digestWith({}, 1, { f: 'teal' }),
  ];
  expect(new Set(digests).size).toBe(digests.length);
  expect(digestWith({ summary: 'Other words' })).toBe(digestWith());
});
