import type { PatternScanner, RegexEngine } from 'shiki/core';
import { memoize } from '../../core/collections.ts';

type Search = PatternScanner['findNextMatchSync'];
type Match = ReturnType<Search>;

/** What these find depends on where the search began. */
const FROM_SEARCH_START = /\\[GK]/;

const startOf = (match: NonNullable<Match>): number => match.captureIndices[0]!.start;

/** A line is searched from one token to the next, so a match that lies further on holds until it is passed. */
function createSearch(engine: RegexEngine, pattern: string): Search {
  const scanner = engine.createScanner([pattern]);
  if (FROM_SEARCH_START.test(pattern)) return scanner.findNextMatchSync.bind(scanner);
  let last: { line: unknown; from: number; options: unknown; match: Match } | undefined;
  return (line, from, options) => {
    const isSame = last?.line === line && last.options === options && last.from <= from;
    if (!last || !isSame || (last.match && startOf(last.match) < from))
      last = { line, from, options, match: scanner.findNextMatchSync(line, from, options) };
    return last.match;
  };
}

/**
 * The same engine, but it compiles each pattern once, when it is first tried. Oniguruma compiles a pattern again for
 * every rule that includes it, which is most of the time that a few blocks of code take.
 */
export function sharingPatterns(engine: RegexEngine): RegexEngine {
  const searchFor = memoize((pattern: string) => createSearch(engine, pattern));
  return {
    createString: (text) => engine.createString(text),
    createScanner(patterns) {
      const searches: Search[] = [];
      return {
        findNextMatchSync(line, from, options) {
          let first: Match = null;
          for (const [index, pattern] of patterns.entries()) {
            searches[index] ??= searchFor(typeof pattern === 'string' ? pattern : pattern.source);
            const match = searches[index](line, from, options);
            if (!match || (first && startOf(first) <= startOf(match))) continue;
            first = { index, captureIndices: match.captureIndices };
            if (startOf(match) === from) break;
          }
          return first;
        },
      };
    },
  };
}
