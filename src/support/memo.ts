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

const MOST_TEXTS = 2000;

/** Remembers results by text. It forgets them all when it is full, since the texts may be users'. */
export function memoByText<V>(compute: (text: string) => V): (text: string) => V {
  const known = new Map<string, V>();
  return (text) => {
    let value = known.get(text);
    if (value !== undefined) return value;
    if (known.size >= MOST_TEXTS) known.clear();
    known.set(text, (value = compute(text)));
    return value;
  };
}

/** For plain data that a fact builds again for each folder: equal data shares one result. */
export function memoByContent<K extends object, V>(compute: (data: K) => V): (data: K) => V {
  const byJson = memoByText((json) => compute(JSON.parse(json) as K));
  return memoByValue((data: K) => byJson(JSON.stringify(data)));
}
