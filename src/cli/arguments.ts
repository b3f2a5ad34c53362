import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Problem } from './problem.ts';

/** Reads a command's arguments. A wrong one is a problem that points to the command's help. */
export function parseArguments<const Options extends ParseArgsConfig['options']>(
  command: string,
  args: string[],
  options: Options,
) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    throw new Problem(`${reason}. To see the options, run: gradian ${command} --help`);
  }
}
