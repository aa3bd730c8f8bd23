import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { setupError } from '../integration/errors.ts';
import { isWithin } from '../integration/folders.ts';
import type { Publication } from '../integration/publication.ts';

const HINT = 'Give --report a file outside the vault and the output folder.';

export function assertReportable(report: string, vault: string, out: string): void {
  if (isWithin(vault, report))
    throw setupError(`The report "${report}" is inside the vault, which is never written to.`, HINT);
  if (isWithin(out, report))
    throw setupError(`The report "${report}" would be published, and it names withheld notes.`, HINT);
  if (existsSync(report) && statSync(report).isDirectory())
    throw setupError(`The report "${report}" is a folder.`, HINT);
}

export function writeReport(report: string, { model, findings }: Publication): void {
  const notes = [...model.notes.values()].map(({ path, url }) => ({ path, url }));
  try {
    mkdirSync(dirname(report), { recursive: true });
    writeFileSync(report, `${JSON.stringify({ notes, diagnostics: findings.diagnostics }, null, 2)}\n`);
  } catch (error) {
    throw setupError(`The report could not be written: ${reasonOf(error)}`, HINT);
  }
}
