import type { Element } from 'hast';
import { memoize } from '../../core/collections.ts';
import type { Feature } from '../../core/feature.ts';
import type { QueryIndex, QueryRequest } from '../../core/index/query-hooks.ts';
import { liftFences } from '../../core/parse/fences.ts';
import { element, text } from '../../core/render/elements.ts';
import { fillCounted } from '../../i18n/plural.ts';
import { libraryOf } from '../../query/library.ts';
import { createBudget } from '../../query/limits.ts';
import { problemOf } from '../../query/mistake.ts';
import { QUERY_CODES } from '../../query/problems.ts';
import { answered, failed, noRows } from '../../query/views/result.ts';
import { drawValue } from '../../query/views/values.ts';
import { drawExcerpts } from './excerpts.ts';
import { asksForFiles, matchFile } from './match.ts';
import { parseSearch } from './parse-search.ts';
import { toSearched } from './read-file.ts';
import { createShortlister } from './shortlist.ts';

const NAME = 'search-query';

const { compare } = new Intl.Collator('en', { numeric: true });

function evaluate(index: QueryIndex): (request: QueryRequest) => Element {
  const { oneResult, results } = index.words;
  const shortlist = createShortlister(
    [...libraryOf(index).files.values()]
      .sort((a, b) => compare(a.name, b.name))
      .map((file) => ({ file, searched: toSearched(file, index) })),
  );

  // A search means the same in every note.
  const answer = memoize((source: string): Element => {
    const search = parseSearch(source);
    const { spend, assertRows } = createBudget();
    const hasFiles = asksForFiles(search);
    const rows = shortlist(search).flatMap(({ file, searched }) => {
      const hits = (hasFiles || !searched.isAttachment) && matchFile(search, searched, spend);
      if (!hits) return [];
      const excerpts = drawExcerpts(hits, () => searched.content().lines, spend);
      return element('li', {}, [...drawValue(file), ...excerpts.map((excerpt) => element('p', {}, excerpt))]);
    });
    assertRows(rows.length);
    if (rows.length === 0) return noRows(index);
    const count = text(fillCounted(rows.length === 1 ? oneResult : results, { count: rows.length }));
    return element('div', { className: ['orrery-matches'] }, [element('ul', {}, rows), element('p', {}, [count])]);
  });

  return ({ query, report }) => {
    try {
      return answered(query, [answer(query.source)]);
    } catch (error) {
      report(problemOf(error, query));
      return failed(query, index);
    }
  };
}

export const searchQuery: Feature = {
  name: NAME,
  plugin: { option: 'search' },
  codes: QUERY_CODES,
  parse: (tree, note) => liftFences(tree, note, NAME, ['query']),
  evaluate,
};
