import { type Problem, reasonOf } from '../diagnostics/diagnostic.ts';
import { removeComments } from '../markdown/comment.ts';
import { type NoteBody, parseBody } from '../markdown/parse.ts';
import { flattenLinks } from '../markdown/wiki-link.ts';
import { decodeText } from '../vault/decode.ts';
import { readFrontmatter } from '../vault/frontmatter.ts';
import { foldName, type VaultPath } from '../vault/path.ts';
import { type NoteProperties, readProperties } from '../vault/properties.ts';
import type { VaultSettings } from '../vault/settings.ts';
import { readVisibility } from '../vault/visibility.ts';

/** Of a withheld note, only what the resolver needs to know that a link points at it is kept. */
export type NoteSource =
  | { kind: 'published'; isDraft: boolean; properties: NoteProperties; body: NoteBody; problems: Problem[] }
  | { kind: 'withheld'; aliases: string[]; problems: Problem[] };

export interface ReadRules extends VaultSettings {
  includeDrafts: boolean;
}

const TEMPLATE: Problem = {
  code: 'template-note',
  message: 'This note was withheld because it is in the templates folder.',
  hint: 'To publish it, move it out of that folder.',
};

function guessedEncoding(name: string): Problem {
  return {
    code: 'guessed-encoding',
    message: `This note is not valid UTF-8. It was read as ${name}, which is a guess.`,
    hint: 'Check its accents, and save it as UTF-8.',
  };
}

export function unreadableNote(error: unknown): NoteSource {
  const message = `This note was withheld because it cannot be read: ${reasonOf(error)}.`;
  const hint = 'Check that it opens in Obsidian, and that you have permission to read it.';
  return { kind: 'withheld', aliases: [], problems: [{ code: 'unreadable-file', message, hint }] };
}

/** A property is plain text, but a comment in it is as private as any other, and so is a link's hidden target. */
const showProperty = (value: string): string => flattenLinks(removeComments(value).text);

/** Decides whether a note is published, and parses its body only if it is. */
export function readNote(path: VaultPath, bytes: Uint8Array, rules: ReadRules): NoteSource {
  if (rules.templateFolders.some((folder) => foldName(path).startsWith(folder))) {
    return { kind: 'withheld', aliases: [], problems: [TEMPLATE] };
  }
  const decoded = decodeText(bytes);
  const frontmatter = readFrontmatter(decoded.text);
  if (frontmatter.kind === 'broken') return { kind: 'withheld', aliases: [], problems: [frontmatter.problem] };

  const { properties, problems } = readProperties(frontmatter.properties, showProperty);
  const visibility = readVisibility(frontmatter.properties);
  const isDraft = visibility.kind === 'draft';
  if (visibility.kind !== 'public' && !(isDraft && rules.includeDrafts)) {
    return {
      kind: 'withheld',
      aliases: properties.aliases,
      problems: 'problem' in visibility ? [visibility.problem] : [],
    };
  }
  if (decoded.guessedEncoding) problems.push(guessedEncoding(decoded.guessedEncoding));
  const parsed = parseBody(decoded.text, {
    bodyOffset: frontmatter.bodyOffset,
    strictLineBreaks: rules.strictLineBreaks,
  });
  return { kind: 'published', isDraft, properties, body: parsed.body, problems: [...problems, ...parsed.problems] };
}
