/** It is in the folder's name. Raise it when the format changes, so that an open tab's script never misreads it. */
export const TREE_FORMAT = 1;
export const ROOT_ID = 'root';

/** The file `<id>.<piece>.json` of the folder tree: a later run of a large folder's notes. */
export type WirePiece = [title: string, url: string][];

/** The file `<id>.json`. An id follows from the folder's path alone, so files of two deploys fit together. */
export interface WireFolder {
  folders: [name: string, id: string][];
  notes: WirePiece;
  /** The folder's page, and its count of notes, if this file does not hold them all. */
  more?: [url: string, count: number];
}
