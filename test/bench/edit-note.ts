import { randomUUID } from 'node:crypto';
import { appendFileSync, chmodSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Note {
  path: string;
  url: string;
}

export type Change = 'prose' | 'link';

export interface Editor {
  note: Note;
  /** Prepares a sentence that holds a word never seen before, and perhaps a link that the note does not have yet. */
  prepare(change: Change): { word: string; save(): void };
}

/** Edits the published Markdown note of median size. */
export function createEditor(vault: string, published: readonly Note[]): Editor {
  const bySize = published
    .filter(({ path }) => path.endsWith('.md') && !path.endsWith('.excalidraw.md'))
    .map((note) => ({ note, size: statSync(join(vault, note.path)).size }))
    .sort((a, b) => a.size - b.size)
    .map(({ note }) => note);
  const middle = Math.floor(bySize.length / 2);
  const note = bySize[middle];
  if (!note) throw new Error('The vault publishes no Markdown note.');
  const file = join(vault, note.path);
  // The copy of a read-only vault is read-only too.
  chmodSync(file, 0o644);

  function newLink(): string {
    const text = readFileSync(file, 'utf8').toLowerCase();
    const target = [...bySize.slice(middle + 1), ...bySize.slice(0, middle)].find(
      ({ path }) => !/[#^|[\]%]/.test(path) && !text.includes(basename(path, '.md').toLowerCase()),
    );
    if (!target) throw new Error(`"${note!.path}" has no other note left to link to. Give a larger vault.`);
    return `[[${target.path.slice(0, -'.md'.length)}]]`;
  }

  return {
    note,
    prepare(change) {
      const word = `edit${randomUUID().slice(0, 8)}`;
      const sentence = `This was added in ${word}${change === 'link' ? `, after ${newLink()}` : ''}.`;
      return { word, save: () => appendFileSync(file, `\n\n${sentence}\n`) };
    },
  };
}
