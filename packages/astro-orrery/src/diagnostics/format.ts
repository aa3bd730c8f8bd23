import type { Diagnostic, DiagnosticCode } from './diagnostic.ts';

const SHOWN_PER_CODE = 20;

/** A file that is missing from the site because of a mistake is always named. */
const ALWAYS_SHOWN: ReadonlySet<DiagnosticCode> = new Set([
  'broken-properties',
  'skipped-symlink',
  'unclear-visibility',
  'unreadable-file',
]);

/** File names and link text must not be able to move a terminal's cursor or forge a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** One log entry per warning. Past the first few of a kind, the rest are only counted. */
export function formatWarnings(diagnostics: readonly Diagnostic[]): string[] {
  const entries: string[] = [];
  const totals = new Map<DiagnosticCode, number>();
  for (const { severity, code, file, line, column, message, hint } of diagnostics) {
    if (severity !== 'warning') continue;
    if (!ALWAYS_SHOWN.has(code)) totals.set(code, (totals.get(code) ?? 0) + 1);
    if ((totals.get(code) ?? 0) > SHOWN_PER_CODE) continue;
    const headline = `${file}:${line}:${column} ${severity} ${message} (${code})`;
    entries.push(`${printable(headline)}\n  ${printable(hint)}`);
  }
  for (const [code, total] of totals) {
    if (total <= SHOWN_PER_CODE) continue;
    const rest = count(total - SHOWN_PER_CODE, `more ${code} warning`);
    entries.push(`… and ${rest}. "orrery build --report FILE" lists them all.`);
  }
  return entries;
}
