import { listShape, OPEN, rowShape, SCALAR, type Fields } from '../facts/shapes.js';

/** The facts that every pack is given. */
export const GIVEN_SHAPES = {
  options: rowShape(['mode', 'base', 'file', 'command', 'cwd', 'diff'], {
    /** Whatever else a protocol's own command hands to its pack. */
    input: OPEN,
    /** The receipts of proofs that the current command ran. */
    proven: OPEN,
    /** The current command has been asked to run the proofs. */
    isProving: SCALAR,
    isProof: SCALAR,
    write: rowShape([
      'path',
      'inProject',
      'how',
      'exists',
      'known',
      'changes',
      'keepsText',
      'movedTo',
      'movedInProject',
      'isPolicy',
    ]),
  }),
  folder: rowShape(['path', 'name', 'absolute']),
  pack: rowShape(['protocol', 'version'], {
    versions: listShape(SCALAR),
    stages: listShape(rowShape(['name', 'position'])),
  }),
} satisfies Fields;
