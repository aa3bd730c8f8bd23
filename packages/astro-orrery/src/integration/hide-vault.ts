import { statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { decodeLeniently } from '../links/target.ts';
import { isWithin, realPath } from './folders.ts';

function isVaultFile(vault: string, file: string): boolean {
  try {
    return statSync(file).isFile() && isWithin(vault, realPath(file));
  } catch {
    return false;
  }
}

/** Vite serves every file of a project, by its path or under `/@fs/`. In the vault that would include private notes. */
export function hideVault(vault: string, root: string) {
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const path = decodeLeniently(request.url?.split('?')[0] ?? '');
    const files = [join(root, path), resolve(path.replace(/^\/@(?:fs|id)(?:\/(?=\w:))?/, ''))];
    if (files.some((file) => isVaultFile(vault, file))) response.writeHead(404).end();
    else next();
  };
}
