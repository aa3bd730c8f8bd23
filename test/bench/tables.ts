import {
  BASELINE,
  CHECK,
  COLD,
  COLD_AFTER_REBUILD,
  DEV,
  type Figure,
  LAYOUT,
  LINK_REBUILD,
  PEER,
  REBUILD,
  RESPONSE,
  SKY,
} from './figures.ts';
import type { Results } from './measure-vault.ts';

type Row = [label: string, cell: (results: Results) => string | undefined];

const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function rowsIn(format: (value: number) => string): (label: string, figure: Figure) => Row {
  return (label, figure) => [
    label,
    (results) => {
      const value = figure(results);
      return value === undefined ? undefined : format(value);
    },
  ];
}

const count = rowsIn((value) => value.toLocaleString('en'));
const seconds = rowsIn((value) => `${rounded.format(value)} s`);
const milliseconds = rowsIn((value) => `${rounded.format(value)} ms`);
const kilobytes = rowsIn((value) => `${rounded.format(value / 1e3)} kB`);
const megabytes = rowsIn((value) => `${rounded.format(value / 1e6)} MB`);
const plain = rowsIn(rounded.format);

function ratio(label: string, above: Figure, below: Figure): Row {
  return plain(label, (results) => {
    const [top, bottom] = [above(results), below(results)];
    return top === undefined || !bottom ? undefined : top / bottom;
  });
}

const costRows = (name: string, { wall, cpu, memory, output }: typeof COLD): Row[] => [
  seconds(`${name}, wall time`, wall),
  seconds(`${name}, CPU`, cpu),
  megabytes(`${name}, peak memory`, memory),
  megabytes(`${name}, output`, output),
];

const pageRows = (name: string, page: typeof SKY): Row[] => [
  kilobytes(`${name}, the page's script, gzipped`, page.script),
  kilobytes(`${name}, data, gzipped`, page.data),
  count(`${name}, draw calls a frame`, page.draws),
  milliseconds(`${name}, script time a frame`, page.scriptTime),
  milliseconds(`${name}, all CPU a frame`, page.cpu),
  count(`${name}, frames measured`, page.frames),
];

const COMMAND_ROWS: Row[] = [
  count('Notes published', ({ notes }) => notes),
  ...costRows('Cold build', COLD),
  ...costRows('Peer', PEER),
  ...costRows('Rebuild', REBUILD),
  seconds('Rebuild after a new link, wall time', LINK_REBUILD.wall),
  ['Rebuild, same bytes as a cold build', ({ rebuildDifferences: files }) => files && (files.length ? 'no' : 'yes')],
  ...costRows('Check', CHECK),
  seconds('Dev, start to first page', DEV.firstPage),
  seconds('Dev, the same with a warm cache', DEV.warmFirstPage),
  seconds('Dev, saving prose to updated page', DEV.proseSave),
  seconds('Dev, saving a link to updated page', DEV.linkSave),
];

const SKY_ROWS: Row[] = [
  ['Canvas', ({ sky }) => sky && `${sky.ours.canvas.width} × ${sky.ours.canvas.height}`],
  milliseconds('Ours, navigation to first frame', RESPONSE.firstDraw),
  ['Ours, answers the pointer', ({ sky }) => sky && (sky.ours.pointerMs.length > 0 ? 'yes' : 'no')],
  milliseconds('Ours, pointer to card', RESPONSE.pointer),
  ...pageRows('Ours', SKY),
  ...pageRows('Baseline', BASELINE),
  count('Layout, links', LAYOUT.links),
  seconds('Layout, ours', LAYOUT.ours),
  seconds('Layout, 300 ticks of d3-force-3d', LAYOUT.baseline),
];

const RATIO_ROWS: Row[] = [
  ratio('Cold build / peer, wall time', COLD.wall, PEER.wall),
  ratio('Cold build / peer, CPU', COLD.cpu, PEER.cpu),
  ratio('Cold build / peer, peak memory', COLD.memory, PEER.memory),
  ratio('Cold build / peer, output', COLD.output, PEER.output),
  ratio('Rebuild / cold build, wall time', REBUILD.wall, COLD_AFTER_REBUILD.wall),
  ratio('Rebuild after a new link / cold build, wall time', LINK_REBUILD.wall, COLD_AFTER_REBUILD.wall),
  ratio('Dev first page / cold build, wall time', DEV.firstPage, COLD.wall),
  ratio('Check / cold build, wall time', CHECK.wall, COLD.wall),
  ratio('Sky / baseline, script time a frame', SKY.scriptTime, BASELINE.scriptTime),
  ratio('Sky / baseline, all CPU a frame', SKY.cpu, BASELINE.cpu),
  ratio('Layout / d3-force-3d', LAYOUT.ours, LAYOUT.baseline),
];

function rowsAgainst(first: Results): Row[] {
  const against = (label: string, figure: Figure) => ratio(label, figure, () => figure(first));
  return [
    against('Notes published', ({ notes }) => notes),
    against('Cold build, wall time', COLD.wall),
    against('Cold build, CPU', COLD.cpu),
    against('Cold build, peak memory', COLD.memory),
    against('Dev, saving prose to updated page', DEV.proseSave),
    against('Dev, saving a link to updated page', DEV.linkSave),
  ];
}

/** A row is left out if it was measured for no vault, and so is a table without rows. */
function formatTable(heading: string, rows: readonly Row[], vaults: readonly Results[]): string[] {
  const body = rows
    .filter(([, cell]) => vaults.some((results) => cell(results) !== undefined))
    .map(([label, cell]) => [label, ...vaults.map((results) => cell(results) ?? 'not measured')]);
  if (body.length === 0) return [];
  const head = [heading, ...vaults.map(({ name }) => name)].map((text) => text.replaceAll('|', '\\|'));
  const widths = head.map((_, column) => Math.max(3, ...[head, ...body].map((cells) => cells[column]!.length)));
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...body];
  return [lines.map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`).join('\n')];
}

/** The Markdown tables of figures and ratios, with a column for each vault. */
export function formatTables(vaults: readonly Results[]): string[] {
  const [first, ...others] = vaults;
  return [
    ...formatTable('Commands', COMMAND_ROWS, vaults),
    ...formatTable('Sky', SKY_ROWS, vaults),
    ...formatTable('Ratios', RATIO_ROWS, vaults),
    ...(first ? formatTable(`Against ${first.name}`, rowsAgainst(first), others) : []),
  ];
}
