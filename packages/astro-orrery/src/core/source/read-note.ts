import { type DrawingHooks, drawingFormatOf } from '../attachments/drawing-hooks.ts';
import { digestOf } from '../cache.ts';
import { type Problem, reasonOf } from '../diagnostics/diagnostic.ts';
import { parseTarget } from '../index/target.ts';
import { removeComments } from '../parse/comments.ts';
import { LimitError } from '../parse/limits.ts';
import { flattenLinks } from '../parse/link-syntax.ts';
import { type BodyOptions, parseBody } from '../parse/parse-body.ts';
import type { ParseHooks } from '../parse/parse-hooks.ts';
import { type Admission, type AdmissionRules, admitNote, type Refusal } from './drafts-and-privacy/admission.ts';
import { withoutPassword } from './drafts-and-privacy/restriction.ts';
import { type PropertyRules, withImpliedProperties } from './moved-from.ts';
import { type DocumentHooks, failedNote, type NoteSource } from './note-source.ts';
import type { PluginHooks } from './obsidian-plugins.ts';
import type { VaultPath } from './path.ts';
import { distinctTags, readProperties } from './properties.ts';
import { findPropertyLinks } from './property-links.ts';
import { findPicture, pickProperties } from './shown-properties.ts';

export type SourceHooks = ParseHooks & PluginHooks & DocumentHooks & DrawingHooks;

export interface ReadRules extends BodyOptions, AdmissionRules, PropertyRules {
  features: readonly SourceHooks[];
  shownProperties?: readonly string[];
}

const digests = new WeakMap<ReadRules, string>();

/** Of all but the text that decides a body. */
function digestOfRules(rules: ReadRules): string {
  const { strictLineBreaks, trustHtml, keepsPositions, plugins } = rules;
  if (!digests.has(rules))
    digests.set(rules, digestOf(JSON.stringify([strictLineBreaks, trustHtml, keepsPositions, plugins])));
  return digests.get(rules)!;
}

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
  return failedNote([{ code: 'unreadable-file', message, hint }]);
}

/** A property is plain text, but a comment in it is as private as any other, and so is a link's hidden target. */
export const showProperty = (value: string): string =>
  flattenLinks(/^[^%]*\d%%[^%]*$/.test(value) ? value : removeComments(value).text);

export function withheldNote({ reason, properties, problems }: Refusal): NoteSource {
  return { kind: 'withheld', reason, aliases: readProperties(properties, showProperty).properties.aliases, problems };
}

function concealPassword(admission: Admission): Admission {
  if (admission.kind === 'refused') return admission;
  const { text, properties } = withoutPassword(admission.decoded.text, admission.bodyOffset, admission.properties);
  return { ...admission, properties, decoded: { ...admission.decoded, text } };
}

/** Parses a note's body only if the note is published, to all or to some. */
export function readNote(path: VaultPath, bytes: Uint8Array, rules: ReadRules): NoteSource {
  const admission = admitNote(path, bytes, rules);
  if (!admission.restriction) return readAdmitted(path, admission, rules);
  const source = readAdmitted(path, concealPassword(admission), rules);
  if (source.kind === 'withheld' && source.reason !== 'drawing') return source;
  const aliases = source.kind === 'published' ? source.properties.aliases : [];
  const problems = source.kind === 'withheld' ? source.problems : [];
  return { kind: 'withheld', reason: 'private', aliases, problems, restricted: { ...admission.restriction, source } };
}

function readAdmitted(path: VaultPath, admission: Admission, rules: ReadRules): NoteSource {
  // Like an attachment, a drawing needs no mark to be used. A draft or private one stays withheld.
  const mayBeUsed = admission.kind === 'admitted' || admission.reason === 'unmarked';
  const drawing = drawingFormatOf(rules.features);
  if (mayBeUsed && drawing?.isDrawing(path, admission.properties))
    return { kind: 'withheld', reason: 'drawing', aliases: [], problems: [drawing.notice] };
  if (admission.kind === 'refused') return withheldNote(admission);

  const { decoded, isDraft, bodyOffset } = admission;
  const known = withImpliedProperties(path, admission.properties, rules);
  const { properties, problems } = readProperties(known, showProperty);
  if (decoded.guessedEncoding) problems.push(guessedEncoding(decoded.guessedEncoding));
  try {
    const digest = digestOf(`${digestOfRules(rules)} ${bodyOffset} ${decoded.text}`);
    const options = { ...rules, bodyOffset, properties: admission.properties };
    const { body, queries, problems: inBody } = parseBody(decoded.text, options);
    const [cover, social] = [findPicture(known, ['cover', 'image']), findPicture(known, ['socialimage'])];
    const pictures = [cover, social?.url === cover?.url ? undefined : social].filter((each) => each !== undefined);
    return {
      kind: 'published',
      queries,
      cover: cover?.url,
      ...(social && { socialImage: social.url }),
      shown: pickProperties(admission.properties, rules.shownProperties ?? []),
      file: { text: decoded.text, bodyOffset },
      isDraft,
      properties: { ...properties, tags: distinctTags([...properties.tags, ...body.tags]) },
      body: {
        ...body,
        digest,
        references: [
          ...findPropertyLinks(admission.properties.filter(({ at }) => at !== cover?.at && at !== social?.at)),
          ...pictures,
          // Nothing asks for those that leave the site, and they are half of what the index would hold.
          ...body.references.filter(({ url }) => parseTarget(url)),
        ],
      },
      problems: [...problems, ...inBody],
    };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const message = `This note was withheld because ${error.message}.`;
    const problem: Problem = { code: 'note-limit', message, hint: 'Flatten its lists and quotes.' };
    return failedNote([problem], properties.aliases);
  }
}
