import type { Base } from '../bases/definition.ts';
import { resolveAddresses } from '../bases/draw/addresses.ts';
import { drawView } from '../bases/draw/views.ts';
import { createLibrary, type Entry, type Published } from '../bases/library.ts';
import { createQuery, type ViewResult } from '../bases/query.ts';
import { memoize } from '../collections.ts';
import { type Diagnostic, diagnose } from '../diagnostics/diagnostic.ts';
import type { AttachmentUse, Mention } from '../links/attachment.ts';
import { parseTarget, targetKey } from '../links/target.ts';
import { type DrawnBases, type DrawnView, keyOfBaseSite } from '../render/base.ts';
import type { VaultPath } from '../vault/path.ts';
import type { Note } from './model.ts';
import type { NoteSource } from './read-note.ts';

interface World extends Pick<Published, 'resolve' | 'statOf' | 'nowMs'> {
  notes: readonly Note[];
  sources: ReadonlyMap<VaultPath, NoteSource>;
  attachments: ReadonlyMap<VaultPath, AttachmentUse>;
}

interface Outcome {
  bases: DrawnBases;
  /** The pictures that the bases show, each with a view that shows it. */
  pictures: ReadonlyMap<VaultPath, Mention>;
  diagnostics: Diagnostic[];
}

/** Evaluates every base wherever it is shown. That is part of the model, because it decides which pictures are published. */
export function drawBases({ notes, sources, attachments, ...world }: World): Outcome {
  const sourceOf = (path: VaultPath) => sources.get(path) as NoteSource & { kind: 'published' };
  const bases = new Map<string, DrawnView[][]>();
  const pictures = new Map<VaultPath, Mention>();
  if (!notes.some(({ path }) => sourceOf(path).bases?.length)) return { bases, pictures, diagnostics: [] };

  const entryOf = ({ path, tags, body: { references }, date, updated }: Note): [VaultPath, Entry] => [
    path,
    { frontmatter: sourceOf(path).frontmatter ?? '', tags, references, date, updated },
  ];
  const library = createLibrary({ ...world, notes: new Map(notes.map(entryOf)), attachments: [...attachments.keys()] });
  // One for each place, however many rows fail there.
  const diagnostics = new Map<string, Diagnostic>();

  const drawersIn = memoize(({ path, kind, body }: Note) =>
    (sourceOf(path).bases ?? []).map((base: Base) => {
      const query = createQuery(base, library, (problem) =>
        diagnostics.set(`${path} ${problem.at?.line}:${problem.at?.column}`, diagnose(path, problem)),
      );
      const draw = memoize((result: ViewResult) => {
        const tree = drawView(result);
        const found = resolveAddresses(tree, (target) => world.resolve(target, path).destination, attachments);
        for (const picture of found.pictures) pictures.set(picture, { file: path, ...result.view.at });
        return { tree, destinations: found.destinations };
      });
      return (host: VaultPath, only: string): DrawnView[] =>
        base.views.flatMap((view, place) => {
          const id = kind === 'base' ? body.headings[place]?.id : undefined;
          return only && only !== id ? [] : { id, ...draw(query(view, library.files.get(host)!)) };
        });
    }),
  );

  function show(note: Note, host: VaultPath, view: string): void {
    const drawn = drawersIn(note).map((drawer) => drawer(host, view));
    if (drawn.length > 0) bases.set(keyOfBaseSite({ path: note.path, host, view }), drawn);
  }

  const baseFiles = new Map(notes.filter(({ kind }) => kind === 'base').map((note) => [note.path, note]));
  for (const note of notes) {
    show(note, note.path, '');
    for (const { kind, url } of note.body.references) {
      const target = kind === 'embed' && parseTarget(url);
      const destination = target ? note.destinations.get(targetKey(target)) : undefined;
      if (destination?.kind !== 'note' || destination.part === undefined) continue;
      const file = baseFiles.get(destination.path);
      if (file) show(file, note.path, destination.part);
    }
  }
  return { bases, pictures, diagnostics: [...diagnostics.values()] };
}
