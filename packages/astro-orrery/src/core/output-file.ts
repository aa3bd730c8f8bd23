import type { Diagnostic } from './diagnostics/diagnostic.ts';

/** A file of the site that is not a page. */
export type OutputFile =
  | { text: string }
  | {
      /** A real path. It is refused if a symbolic link has taken the place of any part of it. */
      copyOf: string;
    }
  | {
      /** Runs only when the file is written or asked for. */
      make(): Promise<Uint8Array>;
      /** Files with the same key have the same bytes, so a browser that has the key needs no more. */
      key?: string;
      /** Its making is remembered by the cache, and is worth starting early. */
      isSlow?: boolean | undefined;
    };

/** What one slow step adds to the site, and what it found wrong on the way. */
export interface Outputs {
  /** By their place in the output folder. */
  files: ReadonlyMap<string, OutputFile>;
  diagnostics: readonly Diagnostic[];
}

/** A text that is written only when its file is. */
export const lazily = (write: () => string | Promise<string>): OutputFile => ({
  make: async () => Buffer.from(await write()),
});
