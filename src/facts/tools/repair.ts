import { setTimeout as pause } from 'node:timers/promises';
import { Tree } from '../../files/tree.js';
import {
  applies,
  commandLine,
  describeFailure,
  probeTool,
  runStep,
  toolNamed,
  type Surroundings,
  type ToolResult,
} from './probe.js';
import type { Tools } from './schema.js';

const RECIPE_SECONDS = 300;
// A service takes a moment to answer after it is started.
const PAUSES_MS = [0, 500, 1500, 3000];

/** Runs the first of a failed tool's recipes that applies, and probes it again. */
export async function repairTool(
  failed: ToolResult,
  tools: Tools,
  { env, tree }: Surroundings,
): Promise<ToolResult & { auto_fixed: boolean }> {
  // Use a new tree, since a cached one would miss files that the recipe created.
  const probe = (): Promise<ToolResult> => probeTool(failed.name, tools, { env, tree: new Tree(tree.root) });
  const recipe = toolNamed(failed.name, tools)?.recipes?.find((each) => applies(each, { env, tree }));
  if (!recipe) return { ...failed, status: 'auto-fix-unavailable', auto_fixed: false };
  const outcome = await runStep(recipe, RECIPE_SECONDS, { env, tree });
  if (!outcome.ok) {
    return {
      ...failed,
      status: 'auto-fix-failed',
      detail: `${failed.detail}; then ${describeFailure(recipe, outcome, RECIPE_SECONDS)}`,
      auto_fixed: false,
    };
  }
  let result = failed;
  for (const ms of PAUSES_MS) {
    await pause(ms);
    result = await probe();
    if (result.status === 'pass') break;
  }
  const isFixed = result.status === 'pass';
  return {
    ...result,
    status: isFixed ? 'pass' : 'auto-fix-failed',
    detail: `${result.detail} after \`${commandLine(recipe)}\``,
    auto_fixed: isFixed,
  };
}
