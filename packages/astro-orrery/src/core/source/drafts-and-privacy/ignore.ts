import picomatch from 'picomatch';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { isQuartz, type OldTool } from '../moved-from.ts';
import { foldName, isNote, prefixesOf, withoutExtension } from '../path.ts';

export interface IgnoreRule {
  /** As the author typed it. */
  pattern: string;
  /** Whether the pattern names this file or a folder above it. A folder's path ends in a slash. */
  matches(path: string): boolean;
}

/** A leading `!` is a letter here, because people name folders `!Inbox` to sort them first. */
const GLOB_OPTIONS = { dot: true, nonegate: true, noextglob: true, windows: false };

/** People list these from habit. They are withheld anyway. */
const NEVER_SCANNED = new Set(['.git', '.obsidian', '.trash', 'node_modules']);

const namesIn = (pattern: string): string[] =>
  foldName(pattern)
    .split(/[/\\]/)
    .filter((name) => name !== '' && name !== '.');

/**
 * Reads a pattern much as Git does: a bare name matches at any depth, a slash before the end ties it to the
 * vault's root, and a slash at the end means folders only. Case and composition are ignored, and so is `.md`.
 */
export function compileIgnore(pattern: string): IgnoreRule {
  const names = namesIn(pattern);
  const isRooted = names.length > 1 || /^\.?[/\\]/.test(pattern);
  const isFolderOnly = /[/\\]$/.test(pattern);
  const glob = `${isRooted ? '' : '**/'}${names.join('/') || '*'}`;
  // Brackets and braces may be glob syntax or part of a name. Either reading withholds.
  const readings = [/[^\p{L}\p{N}\p{M}*?/ -]/gu, /[()|+"]/g].map((literal) =>
    glob.replace(literal, (mark) => (mark < '\x7f' ? `\\${mark}` : mark)),
  );
  const fits = picomatch(readings, GLOB_OPTIONS);
  return {
    pattern,
    matches(path) {
      // A wildcard does not match a line break, which a file name may hold.
      const candidates = prefixesOf(foldName(path).replace(/[\n\r\u2028\u2029]/g, ' '));
      const file = path.endsWith('/') ? undefined : candidates.pop();
      if (file !== undefined && !isFolderOnly) candidates.push(file, ...(isNote(file) ? [withoutExtension(file)] : []));
      return candidates.some((candidate) => fits(candidate));
    },
  };
}

export function ignoredNote({ pattern }: IgnoreRule): Problem {
  return {
    code: 'ignored-note',
    message: `This note was withheld because it matches the ignore pattern "${pattern}".`,
    hint: 'To publish it, move it or change the "ignore" option.',
  };
}

/** A mistyped pattern publishes what it was meant to hide. */
export function checkIgnoreIsUsed(
  { pattern, matches }: IgnoreRule,
  paths: readonly string[],
  movedFrom?: OldTool,
): Problem | undefined {
  // Every Quartz site has these two, ready for the day that there is such a folder.
  if (isQuartz(movedFrom) && ['/private', '/templates'].includes(pattern)) return undefined;
  if (namesIn(pattern).some((name) => NEVER_SCANNED.has(name)) || paths.some(matches)) return undefined;
  return {
    code: 'unused-pattern',
    message: `The ignore pattern "${pattern}" matches nothing, so it withholds nothing.`,
    hint: pattern.startsWith('!')
      ? '"!" does not make an exception. To publish only some notes, set publish: \'marked\'.'
      : 'Check its spelling. A path starts at the vault, as in "Journal/2024", and a kind of file is "*.pdf".',
  };
}
