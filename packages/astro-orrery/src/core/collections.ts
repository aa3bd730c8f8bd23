export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** The index of the last value that is at most `limit` in an ascending list, or -1. */
export function lastAtMost(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Computes a value when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** As `memoize`, for values that are asked for a few times in short order. It keeps the last `count`. */
export function memoizeRecent<Key, Value>(count: number, compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  const keys: Key[] = [];
  let next = 0;
  return (key) => {
    if (known.has(key)) return known.get(key) as Value;
    const value = compute(key);
    if (keys.length === count) known.delete(keys[next]!);
    keys[next] = key;
    next = (next + 1) % count;
    known.set(key, value);
    return value;
  };
}
