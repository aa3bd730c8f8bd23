import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';

export interface Changes {
  /** Differs after every change, and from one server to the next. */
  version(): string;
  /** Keeps the response open, and sends each version down it. */
  subscribe(response: ServerResponse): void;
  announce(): void;
}

/** Tells open pages when to reload. */
export function createChanges(): Changes {
  const listeners = new Set<ServerResponse>();
  let version = randomUUID();
  const tell = (response: ServerResponse) => response.write(`retry: 500\ndata: ${version}\n\n`);
  return {
    version: () => version,
    subscribe(response) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      listeners.add(response.once('close', () => listeners.delete(response)));
      tell(response);
    },
    announce() {
      version = randomUUID();
      listeners.forEach(tell);
    },
  };
}
