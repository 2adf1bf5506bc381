import { runProgram } from '../../support/process.js';
import { rows } from '../params.js';
import { itemShape, listShape, SCALAR, widen } from '../shapes.js';
import { listOf, numberOf, textOf } from '../values.js';
import { reader } from './reader.js';

export const toolReaders = {
  probe: reader({
    about: 'Runs the probes of some tools side by side, and adds `reachable` to each.',
    input: rows,
    options: {},
    shape: (input) => listShape(widen(itemShape(input), { reachable: SCALAR })),
    read: (tools, _options, context) =>
      context.awaited(JSON.stringify(['probe', tools]), () =>
        Promise.all(
          tools.map(async (tool) => {
            const [program, ...args] = listOf(tool.run ?? null).map(textOf);
            if (program === undefined)
              return { ...tool, reachable: listOf(tool.secrets ?? null).some((name) => context.env[textOf(name)]) };
            const options = {
              cwd: context.tree.root,
              env: context.env,
              timeoutSeconds: numberOf(tool.seconds ?? null),
            };
            return { ...tool, reachable: (await runProgram(program, args, options)).ok };
          }),
        ),
      ),
  }),
};
