import { fileURLToPath } from 'node:url';

/** The folder that holds `src`, `components` and `theme`: the package in a checkout, and its `dist` once packed. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
