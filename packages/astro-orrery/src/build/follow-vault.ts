import type { Publication } from './publication.ts';
import type { Publisher } from './publisher.ts';
import type { Routes } from './survey-routes.ts';

export interface FollowedVault {
  /** Reads the vault as it is now. */
  publish(routes: Routes): Publication;
  /** From now on, every change is reported. */
  trustWatcher(): void;
  /** `edited` lists the files that changed, unless any came or went. */
  noteChange(edited?: ReadonlySet<string>): void;
}

/** Spares each reading a look at the files that a watcher has not named. */
export function followVault(publisher: Publisher): FollowedVault {
  let edited: ReadonlySet<string> | undefined;
  let isWatched = false;
  return {
    publish(routes) {
      const known = edited;
      edited = isWatched ? new Set() : undefined;
      return publisher.publish(publisher.read(known), routes);
    },
    trustWatcher() {
      isWatched = true;
    },
    noteChange(files) {
      edited = edited && files && new Set([...edited, ...files]);
    },
  };
}
