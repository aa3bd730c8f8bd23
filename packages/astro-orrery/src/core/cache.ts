import { hash } from 'node:crypto';

/** Many small results in one file, which a build replaces by those that it sets. */
export interface Table {
  get(key: string): Buffer | undefined;
  set(key: string, value: Uint8Array): void;
}

export interface KeptTable extends Table {
  /** Ends its use. From then on it is empty, and takes nothing. */
  save(): void;
}

/**
 * Keeps results between builds. A key is the `digestOf` everything that decides its result. Whatever is missing,
 * damaged or from other code is made again, so a cache changes only the time that a build takes.
 */
export interface Cache {
  /** For large results, each in a file of its own. The value must be plain data. */
  remember<Value>(key: string, make: () => Promise<Value>): Promise<Value>;
  /** There is none where nothing is kept, so that no key is computed in vain. */
  table(name: string): KeptTable | undefined;
  /** Whether what is made now will be there later. */
  readonly isKept: boolean;
  /** Ends a build: saves the tables, and removes what the build did not use. */
  close(): void;
}

export const digestOf = (content: string | Uint8Array): string => hash('sha256', content, 'hex').slice(0, 32);

/** Those who ask for a result while it is being made wait for that one. */
export function sharing(remember: Cache['remember']): Cache['remember'] {
  const underWay = new Map<string, Promise<unknown>>();
  return <Value>(key: string, make: () => Promise<Value>) => {
    const result = underWay.get(key) ?? remember(key, make).finally(() => underWay.delete(key));
    underWay.set(key, result);
    return result as Promise<Value>;
  };
}

export const NO_CACHE: Cache = {
  remember: sharing((_key, make) => make()),
  table: () => undefined,
  isKept: false,
  close() {},
};
