import { type FSWatcher, lstatSync, readdirSync, watch as watchNatively } from 'node:fs';
import { join } from 'node:path';
import { pathFrom } from '../core/system/disk.ts';

export interface FileListener {
  /** Takes a path from the watched folder. Nothing below a folder that does not matter is looked at. */
  matters(path: string): boolean;
  /** Gets the path of a file that was edited, and nothing if one may have come or gone. */
  onEvent(edited?: string): void;
  onError(error: unknown): void;
}

/** File systems round their times, FAT to two seconds. */
const CLOCK_SLACK_MS = 2000;

/** Linux has no watch for a whole tree, but a folder's reports on the files in it. Links are not followed. */
function watchEachFolder(root: string, { matters, onEvent, onError }: FileListener): () => void {
  const watchers = new Map<string, FSWatcher>();

  /** `folder` ends in a slash, or is empty. It is listed once it is watched, so that nothing falls between the two. */
  function add(folder: string): void {
    try {
      const watcher = watchNatively(join(root, folder), (event, name) => onChange(event, name && folder + name));
      watchers.set(folder, watcher.on('error', onError));
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true }))
        if (entry.isDirectory() && matters(folder + entry.name)) add(`${folder}${entry.name}/`);
    } catch (error) {
      // The reading reports these.
      if (!['EACCES', 'ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) onError(error);
    }
  }

  function remove(folder: string): void {
    for (const [path, watcher] of watchers.has(folder) ? watchers : []) {
      if (!path.startsWith(folder)) continue;
      watcher.close();
      watchers.delete(path);
    }
  }

  function isFolder(path: string): boolean {
    try {
      return lstatSync(join(root, path)).isDirectory();
    } catch {
      return false;
    }
  }

  function onChange(event: string, path: string | null): void {
    if (path && !matters(path)) return;
    const hasFolder = path !== null && isFolder(path);
    // A watch goes with its folder, so whatever has this name now needs a new one.
    if (path) remove(`${path}/`);
    if (hasFolder) add(`${path}/`);
    onEvent(event === 'change' && path && !hasFolder ? path : undefined);
  }

  add('');
  return () => remove('');
}

/** A watch for each folder would use up the descriptors on macOS, and on Windows would keep folders from being renamed. */
function watchWholeTree(folder: string, { matters, onEvent, onError }: FileListener): () => void {
  const startMs = Date.now() - CLOCK_SLACK_MS;
  const versions = new Map<string, string>();

  function onChange(path: string): void {
    const stats = lstatSync(join(folder, path));
    const version = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    // Windows also reports a file that was only read, and the folder around one that changed.
    const isNew = versions.has(path) ? versions.get(path) !== version : stats.ctimeMs >= startMs;
    versions.set(path, version);
    if (isNew && !stats.isDirectory()) onEvent(path);
  }

  const watcher = watchNatively(folder, { recursive: true }, (event, name) => {
    // There is no name when the system has dropped events.
    if (!name) return onEvent();
    const path = pathFrom(folder, join(folder, name));
    if (!path.split('/').every((_, depth, names) => matters(names.slice(0, depth + 1).join('/')))) return;
    if (event === 'rename') return onEvent();
    try {
      onChange(path);
    } catch {
      onEvent();
    }
  });
  watcher.on('error', onError);
  return () => watcher.close();
}

/** Resolves, once changes are being noticed, to a function that stops this. */
export async function listenToFiles(folder: string, listener: FileListener): Promise<() => void> {
  if (!['darwin', 'win32'].includes(process.platform)) return watchEachFolder(folder, listener);
  try {
    return watchWholeTree(folder, listener);
  } catch (error) {
    // Some network drives cannot be watched.
    listener.onError(error);
    return () => {};
  }
}
