import type { NoteBody } from '../../core/parse/note-body.ts';
import { factsOf } from '../../core/parse/tree-facts.ts';

const WORDS_PER_MINUTE = 220;

export const countWords = (body: NoteBody): number => factsOf(body).words;

export const minutesToRead = (body: NoteBody): number => Math.max(1, Math.round(countWords(body) / WORDS_PER_MINUTE));
