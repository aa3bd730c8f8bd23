import { expect, test } from 'vitest';
import { findDiagramLinks } from './diagram-links.ts';

test.each([
  ['Cod --> Ling\nclass Cod,Ling internal-link;', ['Cod', 'Ling']],
  ['A[North sea] --> B(("⨳ (b)"))\nA --> C\nclass A,B,Z internal-link', ['North sea', '⨳ (b)']],
  ['A[Cod]:::internal-link --> B', ['Cod']],
  ['A --> B\n%% class A internal-link', []],
])('%j', (source, texts) => {
  expect(findDiagramLinks(`graph TD\n${source}`).map(({ text }) => text)).toEqual(texts);
});
