import { listShape, rowShape, SCALAR, type Fields } from '../facts/shapes.js';

/** The facts that every pack is given. */
export const GIVEN_SHAPES = {
  options: rowShape(['mode', 'base', 'file', 'command', 'cwd', 'diff']),
  folder: rowShape(['path', 'name', 'absolute']),
  pack: rowShape(['protocol', 'version'], { versions: listShape(SCALAR) }),
} satisfies Fields;
