import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import type { CustomRecord, IndexFile } from 'pagefind';

/** Gives the files of a new index of this one page. */
export type IndexText = (page: Omit<CustomRecord, 'url'>) => Promise<{ files: IndexFile[]; wordCount: number }>;

/** All indexes share one process, and in dev an edit can start one before the last is done. */
interface Session {
  users: number;
  child: ChildProcess | undefined;
  /** Aborts when the process ends. */
  death: AbortSignal;
}

let session: Session | undefined;

/**
 * Pagefind's client neither shows its process nor notices that it has ended, and would wait for an answer for ever.
 * Node announces each new process, though, and the client starts its own within the first call.
 */
function watchProcessOf<T>(firstCall: () => T): { result: T } & Omit<Session, 'users'> {
  let child: ChildProcess | undefined;
  const onProcess = (message: unknown) => {
    child = (message as { process: ChildProcess }).process;
  };
  subscribe('child_process', onProcess);
  try {
    const result = firstCall();
    const death = new AbortController();
    child?.once('exit', (code, signal) =>
      death.abort(new Error(signal ? `its process was ended by ${signal}` : `its process ended with the code ${code}`)),
    );
    return { result, child, death: death.signal };
  } finally {
    unsubscribe('child_process', onProcess);
  }
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join('\n'));
  return response;
}

interface Service {
  pagefind: typeof import('pagefind');
  session: Session;
}

async function start(): Promise<Service> {
  const pagefind = await import('pagefind');
  if (!session) {
    const { result, ...own } = watchProcessOf(() => pagefind.createIndex());
    // It only starts the process, and the next request fails for the same reason.
    result.catch(() => {});
    session = { users: 0, ...own };
  }
  session.users++;
  return { pagefind, session };
}

async function stop(service: Service): Promise<void> {
  if (--service.session.users > 0) return;
  session = undefined;
  await service.pagefind.close();
  // A thread that ended first would leave the process unreaped.
  const { child, death } = service.session;
  if (!child?.pid || death.aborted) return;
  child.ref();
  await once(death, 'abort');
}

/** Pagefind's process starts with the first index that `use` asks for, if any. An index rejects if the process ends. */
export async function withPagefind<T>(use: (indexText: IndexText) => Promise<T>): Promise<T> {
  let starting: Promise<Service> | undefined;
  let isOver = false;

  async function ask<Response>(request: (pagefind: Service['pagefind']) => Promise<Response>): Promise<Response> {
    // Once Pagefind is closed, another request would start a process that nothing ends.
    if (isOver) throw new Error('it was stopped');
    starting ??= start();
    const service = await starting;
    const { death } = service.session;
    death.throwIfAborted();
    return new Promise((resolve, reject) => {
      const onDeath = () => reject(death.reason);
      death.addEventListener('abort', onDeath);
      request(service.pagefind)
        .then(resolve, reject)
        .finally(() => death.removeEventListener('abort', onDeath));
    });
  }

  const indexText: IndexText = async (page) => {
    const index = checked(await ask((pagefind) => pagefind.createIndex())).index!;
    const { file } = checked(await ask(() => index.addCustomRecord({ ...page, url: '/' })));
    const { files } = checked(await ask(() => index.getFiles()));
    await ask(() => index.deleteIndex());
    return { files, wordCount: file.uniqueWords };
  };

  try {
    return await use(indexText);
  } finally {
    isOver = true;
    await starting?.then(stop);
  }
}
