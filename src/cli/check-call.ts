import { addCheck } from './check.js';
import { runCommands } from './program.js';

/** `agency check` is called most, so it is also an entry of its own, with no other command to load. */
export const main = (args: readonly string[]): Promise<void> => runCommands(args, { 'Commands:': [addCheck] });
