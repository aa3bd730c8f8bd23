/** Everything that the live view says. `{name}` stands for a value. */
export const WORDS = {
  title: 'Live view',
  close: 'Close',
  loading: 'Loading the live view…',
  failed: 'The live view could not be downloaded.',
  retry: 'Try again',
  noWebGl: 'The live view needs WebGL 2, which this browser lacks or has turned off.',
  empty: 'There are no notes to show.',
  stage: 'Stars',
  pointerHelp: 'Drag a star to pin it. Double-click one to expand it.',
  keyHelp: 'Arrows pan, and orbit with Shift. + and − zoom. W, A, S and D move the selected star.',
  count: 'Notes in view: {count}',
  capped: 'Notes in view: {count}, which is the limit',
  note: 'Selected note',
  noNote: 'None',
  links: 'Links out: {outgoing} · Links in: {incoming}',
  open: 'Open note',
  expand: 'Expand',
  expandBy: 'Expand (+{count})',
  pin: 'Pin',
  unpin: 'Unpin',
  arrangement: 'Arrangement',
  free: 'Free',
  folders: 'Tree of folders',
  distance: 'Tree of link distance',
  rootFolder: 'All notes',
  forces: 'Forces',
  centre: 'Centre',
  repulsion: 'Repulsion',
  link: 'Link',
  collision: 'Collision',
  fit: 'Fit',
  pause: 'Pause',
  play: 'Play',
};

export type Words = typeof WORDS;

export function fill(text: string, values: Record<string, number>): string {
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
