import type { Diagnostic } from '../diagnostics/diagnostic.ts';

/** A file of the site that is not a page. `make` runs only when the file is written or asked for. */
export type OutputFile = { text: string } | { copyOf: string } | { make(): Promise<Uint8Array> };

/** What one slow step adds to the site, and what it found wrong on the way. */
export interface Outputs {
  /** By their place in the output folder. */
  files: ReadonlyMap<string, OutputFile>;
  diagnostics: readonly Diagnostic[];
}
