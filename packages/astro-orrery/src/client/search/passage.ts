import { pairQuery, unpairExcerpt } from '../../outputs/search/pairs.ts';
import { LITERAL_TAG, TOP_ID } from '../../outputs/search/record-wire.ts';

/** Its texts are HTML, in which only `<mark>` means anything. */
export interface Passage {
  url: string;
  heading?: string | undefined;
  excerpt: string;
  /** Whether the excerpt is code or an address. */
  isLiteral?: boolean;
}

interface Anchor {
  element: string;
  id: string;
  /** Counted in words. */
  location: number;
}

/** The matches under one heading, or before the first. */
interface Section {
  url: string;
  title: string;
  excerpt: string;
  anchor?: Anchor;
  weighted_locations: { balanced_score: number }[];
}

/** What Pagefind knows of a page that it found. */
export interface FoundPage {
  url: string;
  content: string;
  excerpt: string;
  meta: { title?: string; names?: string };
  anchors: Anchor[];
  sub_results: Section[];
}

/** As long as Pagefind's own excerpts. Thai has few spaces, so the letters are counted too. */
const OPENING_WORDS = 30;
const OPENING_LETTERS = 300;

const escapeAngles = (text: string) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const lettersOf = (html: string) => html.replace(/<\/?mark>|&\w+;|[^\p{L}\p{N}]/gu, '').toLowerCase();
const isLiteral = (anchor: Anchor | undefined) => anchor?.element === LITERAL_TAG;

function openingOf({ content, anchors }: FoundPage): string {
  const words = content.split(/\s+/, Math.min(OPENING_WORDS, anchors.find(isLiteral)?.location || OPENING_WORDS));
  return escapeAngles(words.join(' ').slice(0, OPENING_LETTERS));
}

/** The one with the most of the query's words, prose before code, and then the one with the weightiest matches. */
function bestOf(sections: readonly Section[], wordCount: number): Section | undefined {
  const scored = sections.map((section) => ({
    section,
    words: Math.min(wordCount, new Set(section.excerpt.match(/<mark>[^<]*/g)?.map(lettersOf)).size),
    literal: Number(isLiteral(section.anchor)),
    weight: section.weighted_locations.reduce((sum, { balanced_score }) => sum + balanced_score, 0),
  }));
  return scored.sort((a, b) => b.words - a.words || a.literal - b.literal || b.weight - a.weight)[0]?.section;
}

/** An excerpt that starts with its heading gives that up, with the marks that it has there. */
function splitHeading({ title, excerpt, anchor }: Section): [heading: string, excerpt: string] {
  const words = excerpt.split(' ');
  const heading = words.splice(0, title.trim().split(/\s+/).length).join(' ');
  if (isLiteral(anchor) || lettersOf(heading) !== lettersOf(escapeAngles(title))) return [escapeAngles(title), excerpt];
  // Pagefind ends every block with a full stop.
  const withoutStop = title.endsWith('.') ? heading : heading.replace(/\.(<\/mark>)?$/, '$1');
  return [withoutStop, words.join(' ').replace(/^\. ?/, '')];
}

/** Where a result leads, and what it shows. A note that is found by its name opens at the top, and shows prose. */
export function choosePassage(page: FoundPage, query: string): Passage {
  const words = pairQuery(query).split(/\s+/).map(lettersOf).filter(Boolean);
  const names = lettersOf(page.meta.names ?? '');
  const isNamed = words.every((word) => names.includes(word));
  const section = bestOf(
    page.sub_results.filter(({ anchor }) => !isNamed || !anchor),
    words.length,
  );
  if (!section) return { url: page.url, excerpt: unpairExcerpt(openingOf(page)) };
  const { anchor } = section;
  if (!anchor || (isLiteral(anchor) && anchor.id === TOP_ID)) {
    return { url: page.url, excerpt: unpairExcerpt(section.excerpt), isLiteral: isLiteral(anchor) };
  }
  const [heading, excerpt] = splitHeading(section).map(unpairExcerpt);
  return { url: section.url, heading, excerpt: excerpt!, isLiteral: isLiteral(anchor) };
}
