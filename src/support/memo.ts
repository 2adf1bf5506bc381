interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function remember<K, V>(store: Store<K, V>, key: K, compute: () => V): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const value = compute();
  store.set(key, value);
  return value;
}

export function once<V>(compute: () => V): () => V {
  let result: { value: V } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Remembers a function's result for each argument. Objects count by identity, and are not kept alive. */
export function memoByValue<K, V>(compute: (key: K) => V): (key: K) => V {
  const [byObject, byScalar] = [new WeakMap<object, V>(), new Map<K, V>()];
  return (key) => {
    const isObject = typeof key === 'object' && key !== null;
    const known = isObject ? byObject.get(key) : byScalar.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    if (isObject) byObject.set(key, value);
    else byScalar.set(key, value);
    return value;
  };
}
