// The summary that ends a trial.
import type { Terminal } from '../terminal.ts';
import type { Findings } from './findings.ts';
import type { Copy } from './packages.ts';
import { byAddress, switchSteps } from './switch-steps.ts';

const MAX_ERRORS = 10;
const MAX_WIDTH = 160;

const describeCopy = ({ name, version }: Copy): string => (version ? `${name} ${version}` : name);

export function printVerdict(findings: Findings, terminal: Terminal, root?: string): void {
  const { swaps, obstacles, errors, legacyFeatures, core, hasServedPage } = findings;
  console.log('\nVerdict');

  const lines = byAddress([...swaps.values()]).map(
    ([address, group]) => `${address}: ${group.map(describeCopy).join(', ')}`,
  );
  terminal.print('swapped', lines.join('\n') || 'Nothing');
  if (obstacles.size) terminal.print('left', [...obstacles].join('\n'));

  if (!hasServedPage) terminal.print('errors', 'No page was opened, so nothing was tried.');
  else terminal.print('errors', describeErrors(errors));
  if (hasServedPage && core?.release) {
    const used = [...legacyFeatures].join(', ');
    terminal.print('legacy', used ? `The app relied on: ${used}` : `The app relied on no feature of ${core.release}.`);
  }
  if (core) terminal.print('switch', switchSteps([...swaps.values()], root).join('\n'));
}

function describeErrors(errors: Map<string, number>): string {
  const sorted = [...errors].toSorted(([, a], [, b]) => b - a);
  const lines = sorted.slice(0, MAX_ERRORS).map(([text, count]) => `${count} x ${text.slice(0, MAX_WIDTH)}`);
  if (sorted.length > MAX_ERRORS) lines.push(`and ${sorted.length - MAX_ERRORS} more, printed above`);
  return lines.join('\n') || 'None';
}
