/** The shortest chain from `start` to `end` over visible notes, following links either way. Empty if there is none. */
export function shortestPath(
  notes: readonly { neighbours: readonly number[] }[],
  visible: Uint8Array,
  start: number,
  end: number,
): number[] {
  if (!visible[start] || !visible[end]) return [];
  // Searched from the end, so that the steps lead forwards. A Map visits what is added while it is being read.
  const steps = new Map([[end, end]]);
  for (const note of steps.keys()) {
    if (note === start) break;
    for (const other of notes[note]!.neighbours) if (visible[other] && !steps.has(other)) steps.set(other, note);
  }
  if (!steps.has(start)) return [];
  const path = [start];
  while (path.at(-1) !== end) path.push(steps.get(path.at(-1)!)!);
  return path;
}
