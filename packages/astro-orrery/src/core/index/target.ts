/** What an address in a note points at, within the vault or the site. Both parts are percent-decoded. */
export interface Target {
  /** Empty for the note that holds the link. */
  path: string;
  /** What follows the first `#`. */
  subpath: string;
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Decodes what can be decoded, because `100% rye.md` is a fine name for a note. */
export function decodeLeniently(text: string): string {
  if (!text.includes('%')) return text;
  return decoded(text) ?? text.replace(/(?:%[\da-f]{2})+/gi, (run) => decoded(run) ?? run);
}

/** Returns `undefined` for an address that leaves the site. */
export function parseTarget(address: string): Target | undefined {
  const url = address.trim();
  // A colon and a space is a name, as in `Re: hello.md`, and not a scheme.
  if (/^(?:[a-z][a-z\d+.-]*:(?! |%20)|\/\/)/i.test(url)) return undefined;
  const mark = url.indexOf('#');
  if (mark < 0) return { path: decodeLeniently(url).trim(), subpath: '' };
  return { path: decodeLeniently(url.slice(0, mark)).trim(), subpath: decodeLeniently(url.slice(mark + 1)).trim() };
}

/** The same for every spelling of one target. */
export function targetKey({ path, subpath }: Target): string {
  return `${path}\n${subpath}`;
}

/** Whether a target that names no file could be the address of a page. */
export const mayBeAddress = ({ path }: Target): boolean => path.includes('/');
