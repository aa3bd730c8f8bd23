import type { BuildCost } from './builds.ts';
import type { Results } from './measure-vault.ts';
import type { PageCost } from './visit.ts';

/** Reads one number from a vault's results, if it was measured. */
export type Figure = (results: Results) => number | undefined;

function median(values: readonly (number | undefined)[] = []): number | undefined {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length === 0 ? undefined : (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function figuresOfRuns(kind: 'cold' | 'peer' | 'rebuild' | 'linkRebuild' | 'coldAfterRebuild' | 'check') {
  const of =
    (key: keyof BuildCost): Figure =>
    (results) =>
      median(results[kind].map((run: Partial<BuildCost>) => run[key]));
  return { wall: of('wallSeconds'), cpu: of('cpuSeconds'), memory: of('peakBytes'), output: of('outputBytes') };
}

function figuresOfPage(side: 'ours' | 'baseline') {
  const of =
    (key: keyof PageCost): Figure =>
    ({ sky }) =>
      sky?.[side]?.[key];
  return {
    script: of('scriptGzipBytes'),
    data: of('dataGzipBytes'),
    frames: of('frames'),
    draws: of('drawCalls'),
    scriptTime: of('scriptMsPerFrame'),
    cpu: of('cpuMsPerFrame'),
  };
}

export const COLD = figuresOfRuns('cold');
export const PEER = figuresOfRuns('peer');
export const REBUILD = figuresOfRuns('rebuild');
export const LINK_REBUILD = figuresOfRuns('linkRebuild');
export const COLD_AFTER_REBUILD = figuresOfRuns('coldAfterRebuild');
export const CHECK = figuresOfRuns('check');
export const SKY = figuresOfPage('ours');
export const BASELINE = figuresOfPage('baseline');

export const DEV = {
  firstPage: ({ dev }) => median(dev?.firstPageSeconds),
  warmFirstPage: ({ dev }) => median(dev?.warmFirstPageSeconds),
  proseSave: ({ dev }) => median(dev?.proseSaveSeconds),
  linkSave: ({ dev }) => median(dev?.linkSaveSeconds),
} satisfies Record<string, Figure>;

export const RESPONSE = {
  firstDraw: ({ sky }) => sky?.ours.firstDrawMs,
  pointer: ({ sky }) => median(sky?.ours.pointerMs),
} satisfies Record<string, Figure>;

export const LAYOUT = {
  links: ({ layout }) => layout?.links,
  ours: ({ layout }) => median(layout?.ourSeconds),
  baseline: ({ layout }) => layout?.baselineSeconds,
} satisfies Record<string, Figure>;
