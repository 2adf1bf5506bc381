import fc from 'fast-check';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { claimsOverlap } from '../../dist/lib/files/claims.js';
import { placeNodes } from '../../dist/lib/support/graph.js';

const graphs = fc
  .array(fc.record({ needs: fc.array(fc.nat(8).map(String), { maxLength: 3 }), done: fc.boolean() }), { maxLength: 8 })
  .map((nodes) => nodes.map((node, at) => ({ ...node, id: String(at) })));

test('a node lies one layer above what it needs, or else a real cycle is named', () => {
  fc.assert(
    fc.property(graphs, (nodes) => {
      const placed = placeNodes(nodes);
      for (const [at, { layer, cycle, dangling, ready }] of placed.entries()) {
        const { needs, done } = nodes[at];
        const below = needs.filter((id) => nodes[id]).map((id) => placed[id].layer);
        expect(layer).toBe(below.includes(null) ? null : 1 + Math.max(0, ...below));
        expect(dangling).toEqual(needs.filter((id) => !nodes[id]));
        expect(ready).toBe(!done && needs.every((id) => nodes[id]?.done));
        for (const [step, id] of (cycle ?? []).slice(1).entries()) expect(nodes[cycle[step]].needs).toContain(id);
        expect(cycle?.at(-1)).toBe(cycle?.[0]);
      }
      expect(placed.some(({ cycle }) => cycle)).toBe(placed.some(({ layer }) => layer === null));
    }),
  );
});

const joined = (...parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((some) => some.join('/'));
const globs = joined('a', 'b', '*', '**', 'a*', '*b', '?');

test('two claims overlap if one path matches both', () => {
  fc.assert(
    fc.property(globs, globs, joined('a', 'b', 'ab'), (one, other, file) => {
      expect(claimsOverlap(one, other)).toBe(claimsOverlap(other, one));
      if (one.endsWith('**') || other.endsWith('**')) return;
      expect(claimsOverlap(one, file)).toBe(picomatch.isMatch(file, one));
      if (picomatch.isMatch(file, one) && picomatch.isMatch(file, other)) expect(claimsOverlap(one, other)).toBe(true);
    }),
  );
});
