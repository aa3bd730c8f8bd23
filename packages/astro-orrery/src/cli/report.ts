import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { setupError } from '../integration/errors.ts';
import { isWithin } from '../integration/folders.ts';
import type { Finished } from '../integration/publication.ts';

const HINT = 'Give --report a file outside the vault and the output folder.';

function isReplaceable(report: string): boolean {
  const stats = statSync(report);
  if (stats.isDirectory()) return false;
  return stats.size === 0 || /^\{\s*"notes":/.test(readFileSync(report, 'utf8'));
}

export function assertReportable(report: string, vault: string, out: string): void {
  if (isWithin(vault, report))
    throw setupError(`The report "${report}" is inside the vault, which is never written to.`, HINT);
  if (isWithin(out, report))
    throw setupError(`The report "${report}" would be published, and it names withheld notes.`, HINT);
  if (existsSync(report) && !isReplaceable(report)) {
    throw setupError(`"${report}" exists, and is not an earlier report.`, 'Give --report a new file.');
  }
}

export function writeReport(report: string, { model, findings }: Finished): void {
  const notes = [...model.notes.values()].map(({ path, url }) => ({ path, url }));
  try {
    mkdirSync(dirname(report), { recursive: true });
    writeFileSync(report, `${JSON.stringify({ notes, diagnostics: findings.diagnostics }, null, 2)}\n`);
  } catch (error) {
    throw setupError(`The report could not be written: ${reasonOf(error)}`, HINT);
  }
}
