export interface GraphNode {
  id: string;
  needs: readonly string[];
  done?: boolean;
}

export interface Placed {
  /** An earlier node has its id. */
  duplicate: boolean;
  /** The ids in `needs` that match no node. */
  dangling: string[];
  /** A cycle from this node back to itself. Each cycle is reported at only one of its nodes. */
  cycle: string[] | null;
  /** One more than the highest layer that it needs, from 1. Null if it is in a cycle or depends on one. */
  layer: number | null;
  /** It is not done, and all its dependencies are. */
  ready: boolean;
}

/** Places each node of a task graph. Ids ignore letter case. */
export function placeNodes(nodes: readonly GraphNode[]): Placed[] {
  const indexOf = new Map(nodes.map(({ id }, at) => [id.toLowerCase(), at] as const).reverse());
  const needed = nodes.map(({ needs }) => [...new Set(needs.flatMap((id) => indexOf.get(id.toLowerCase()) ?? []))]);
  const neededBy = nodes.map((): number[] => []);
  for (const [at, targets] of needed.entries()) for (const target of targets) neededBy[target]?.push(at);

  const waiting = needed.map((targets) => targets.length);
  const layers = new Map<number, number>(waiting.flatMap((count, at) => (count === 0 ? [[at, 1] as const] : [])));
  for (const [at, layer] of layers) {
    for (const next of neededBy[at] ?? [])
      if ((waiting[next] = (waiting[next] ?? 0) - 1) === 0) layers.set(next, layer + 1);
  }

  // A node with no layer depends on another with none, so following them leads to a cycle.
  const cycles = new Map<number, string[]>();
  const seen = new Set(layers.keys());
  for (const start of nodes.keys()) {
    const trail: number[] = [];
    let at: number | undefined = start;
    for (; at !== undefined && !seen.has(at); at = needed[at]?.find((target) => !layers.has(target))) {
      seen.add(at);
      trail.push(at);
    }
    if (at !== undefined && trail.includes(at))
      cycles.set(
        at,
        [...trail.slice(trail.indexOf(at)), at].map((each) => nodes[each]?.id ?? ''),
      );
  }

  return nodes.map(({ id, needs, done = false }, at) => {
    const dangling = needs.filter((each) => !indexOf.has(each.toLowerCase()));
    return {
      duplicate: indexOf.get(id.toLowerCase()) !== at,
      dangling,
      cycle: cycles.get(at) ?? null,
      layer: layers.get(at) ?? null,
      ready: !done && dangling.length === 0 && (needed[at] ?? []).every((target) => nodes[target]?.done),
    };
  });
}
