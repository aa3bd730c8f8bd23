import { expect, test } from 'vitest';
import { modelOf } from '../../../../test/support/memory-vault.ts';
import { encodeSky } from './encode-sky.ts';
import { decodeSky } from './wire.ts';

test.each(['/', '/blog/'])('the sky survives the wire, under %s', async (base) => {
  const files = {
    'index.md': '[[Hub]]',
    'a/Hub.md': '[[山]] [[Moved]] [[index]]',
    'a/b/山.md': '[[Hub]] [[Moved]]',
    'Moved.md': '---\ntitle: Other\npermalink: x/Y\n---',
    '🌙.md': '',
  };
  const { graph } = modelOf(files, { base }).model;
  const stars = decodeSky(JSON.parse(JSON.stringify(await encodeSky(graph, { name: 'Me', url: base }))));
  expect(stars).toHaveLength(5);
  for (const [index, { note, rank }] of graph.stars.entries()) {
    const [x, y, z] = graph.positions[index].map((value) => expect.closeTo(value, 2));
    expect(stars[index]).toMatchObject({ title: note.title, url: note.url, x, y, z });
    expect(Math.abs(stars[index].rank / rank - 1)).toBeLessThan(0.13);
    expect(stars[index].neighbours.toSorted()).toEqual([...graph.adjacency[index]]);
  }
  expect(stars.toSorted((a, b) => b.rank - a.rank)[0].title).toBe('Hub');
});
