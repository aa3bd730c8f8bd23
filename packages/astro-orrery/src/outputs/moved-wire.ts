/** Its name is fixed, so that the 404 page need not change with it. */
export const OLD_ADDRESSES_FILE = '_orrery/old-addresses.json';

/** An old address, decoded and without the base or outer slashes, and the URL that it has now. */
export type WireOldAddresses = [from: string, url: string][];
