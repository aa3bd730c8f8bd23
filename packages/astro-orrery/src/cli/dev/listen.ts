import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { reasonOf } from '../../core/diagnostics/diagnostic.ts';
import { setupError } from '../../options/setup-error.ts';

const DEFAULT_PORT = 4321;
const MAX_PORT = 65_535;

/** Resolves to the port, which is the next free one if the one asked for is taken. */
export async function listen(server: Server, host: string, port = DEFAULT_PORT): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE' && port < MAX_PORT)
      return listen(server, host, port + 1);
    throw setupError(`Nothing can be served at ${host}:${port}: ${reasonOf(error)}`, 'Give another --host or --port.');
  }
}

/** A page on the web can point a name of its own at this machine, and would then be able to read drafts. */
export function isForThisMachine({ headers }: IncomingMessage, host: string): boolean {
  const name = (headers.host ?? '').replace(/:\d+$/, '').toLowerCase();
  return name === host.toLowerCase() || /(?:^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0;
}
