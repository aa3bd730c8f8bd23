import { basename } from 'node:path';
import { ENCODER } from '../../../core/attachments/renditions.ts';
import { digestOf } from '../../../core/cache.ts';
import { type Diagnostic, diagnose } from '../../../core/diagnostics/diagnostic.ts';
import { OWN_FOLDER } from '../../../core/index/attachment.ts';
import type { OutputFile } from '../../../core/output-file.ts';
import { figureOf } from '../../../graph/figure.ts';
import type { Graph, GraphNote } from '../../../graph/graph.ts';
import { drawStill } from '../../../graph/still.ts';
import { type FontRules, planInscriptions, type Title } from './inscriptions.ts';

export const CARD_SIZE = { width: 1200, height: 630 };
const LETTERS_TO_NAME = 6;

interface Card {
  outputPath: string;
  file: OutputFile;
}

export interface CardRules extends FontRules {
  graph: Graph;
  title: string;
  lang: string;
  /** The site's host, which is also what is left to write when no font has a title's letters. */
  host: string;
  /** Whether notes have cards of their own. */
  hasNoteCards: boolean;
}

export interface Cards {
  /**
   * Names the card of a star, by its place, or the site's own. It draws nothing yet. Pages hold these names, so they
   * follow the texts and the named fonts alone: a new title gets past a social site's cache, and a new link changes no page.
   */
  of(star?: number): Card;
  /** One warning for the site's title, and one for all the titles of these stars, if no font has their letters. */
  check(stars: readonly number[]): Promise<Diagnostic[]>;
}

const hashOf = (content: unknown): string => digestOf(JSON.stringify(content)).slice(0, 16);

function missingFont(file: string, subject: string, letters: readonly string[], others = 0): Diagnostic {
  const named = letters.slice(0, LETTERS_TO_NAME).join('');
  const more = others === 0 ? '' : ` So it is with ${others} more ${others === 1 ? 'note' : 'notes'}.`;
  return diagnose(file, {
    code: 'missing-font',
    message: `No font has the letters "${named}", so social cards leave out ${subject}.${more}`,
    hint: 'Name a font file in the option "cardFonts", or install one, such as Noto, on the machine that builds.',
  });
}

export function planCards(rules: CardRules): Cards {
  const { graph, lang, cache } = rules;
  const [site, host] = [rules.title, rules.host].map((text) => ({ text, lang })) as [Title, Title];
  const titleOf = (note: GraphNote): Title => ({ text: note.title, lang: note.lang ?? lang });
  const inscriptionOf = planInscriptions(
    () => [site, ...(rules.hasNoteCards ? graph.stars.map(({ note }) => titleOf(note)) : [])],
    rules,
  );

  return {
    of(star) {
      const note = star === undefined ? undefined : graph.stars[star]!.note;
      const titles = [...(note ? [titleOf(note)] : []), site, host];
      const texts = titles.map(({ text }) => text);
      async function make(): Promise<Uint8Array> {
        const inscriptions = await Promise.all(titles.map(inscriptionOf));
        const fonts = inscriptions.map(({ named, found }) =>
          [...named, ...found].map((face) => face.digest + face.index),
        );
        const chart = star === undefined ? graph : figureOf(graph, star);
        const looks = chart.stars.map(({ rank, colour }) => [rank, colour]);
        const key = hashOf([ENCODER, texts, fonts, looks, chart.fixedColours, note ? chart.positions : graph.edition]);
        const layer = (name: 'haze' | 'stars') =>
          drawStill(chart, { theme: 'night', ...CARD_SIZE, focus: note && 0, layer: name });
        return cache.remember(`card ${key}`, async () => {
          const [{ drawCard }] = await Promise.all([import('./draw-card.ts'), note ?? graph.prepare()]);
          return drawCard({ haze: layer('haze'), stars: layer('stars') }, inscriptions, CARD_SIZE);
        });
      }
      const name = hashOf([note?.url, texts, ...rules.named.map((file) => basename(file))]);
      return { outputPath: `${OWN_FOLDER}/cards/${name}.jpg`, file: { isSlow: true, make } };
    },

    async check(stars) {
      const ofSite = (await inscriptionOf(site)).missing;
      const notes = stars.map((star) => graph.stars[star]!.note);
      const checked = await Promise.all(notes.map(async (note) => ({ note, ...(await inscriptionOf(titleOf(note))) })));
      const [first, ...others] = checked.filter(({ missing }) => missing.length > 0);
      return [
        ...(ofSite.length > 0 ? [missingFont('.', "the site's title", ofSite)] : []),
        ...(first ? [missingFont(first.note.path, "this note's title", first.missing, others.length)] : []),
      ];
    },
  };
}
