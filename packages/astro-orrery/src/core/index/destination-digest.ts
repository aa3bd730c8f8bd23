import { digestOf } from '../cache.ts';
import type { Destinations } from './destination.ts';

const known = new WeakMap<Destinations, string>();

export function digestOfDestinations(destinations: Destinations): string {
  if (!known.has(destinations)) known.set(destinations, digestOf(JSON.stringify([...destinations])));
  return known.get(destinations)!;
}
