// Chooses the command. Each is loaded only when it is asked for, with the parsers that it needs.
import { Problem } from './problem.ts';

/** Takes the arguments after the command's name, and resolves to the exit code. */
type Command = (args: string[]) => Promise<number>;

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./check/command.ts')).runCheck],
  ['try', async () => (await import('./try/command.ts')).runTry],
]);

const HELP = `Usage: gradian try <folder> [options]     Run an AngularJS app on Gradian, without editing it
       gradian try <address> [options]    The same for your running site
       gradian check <folder> [options]   Find mistakes in its templates and injection

Options:
  -h, --help      Print this help, or after a command's name, its options
  -v, --version   Print Gradian's version`;

export async function main(args: string[]): Promise<void> {
  try {
    process.exitCode = await dispatch(args);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    console.error(`gradian: ${error.message}`);
    process.exitCode = 1;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const has = (...flags: string[]): boolean => args.some((arg) => flags.includes(arg));
  if (has('--version', '-v')) return print(VERSION);

  // Options may come before the command's name.
  const index = args.findIndex((arg) => COMMANDS.has(arg));
  const load = args[0]?.startsWith('-') || index === 0 ? COMMANDS.get(args[index]) : undefined;
  if (load) return (await load())(args.toSpliced(index, 1));

  if (!args.length || has('--help', '-h')) return print(HELP);
  const reason = args[0].startsWith('-') ? 'No command given' : `"${args[0]}" is not a command`;
  throw new Problem(`${reason}. To see the commands, run: gradian --help`);
}

function print(text: string): number {
  console.log(text);
  return 0;
}
