// The format that people read.
import { join } from 'node:path';
import { styleText } from 'node:util';
import type { Outcome } from '../check.ts';
import { count, type Finding } from '../finding.ts';

const WIDTH = 110;
const COLOURS = { error: 'red', warning: 'yellow' } as const;

type Paint = (style: Parameters<typeof styleText>[0], text: string) => string;

export interface Layout {
  /** As the user named it, so that the terminal can link each path. */
  folder: string;
  hasColour: boolean;
  /** How many findings the baseline hid. */
  accepted: number;
}

/** Text from the app's files must not steer the terminal. Each character keeps its one column. */
export const printable = (text: string): string =>
  text.replaceAll('\t', ' ').replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');

export function toText(outcome: Outcome, { folder, hasColour, accepted }: Layout): string {
  const paint: Paint = (style, text) => (hasColour ? styleText(style, text, { validateStream: false }) : text);
  const { findings, scripts, templates, missingModules } = outcome;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = findings.length
    ? `${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}`
    : 'No problems';
  const rest = accepted ? `, besides ${accepted} in the baseline` : '';

  const shown =
    missingModules.slice(0, 5).join(', ') + (missingModules.length > 5 ? ` and ${missingModules.length - 5} more` : '');
  const note = `Modules not found: ${printable(shown)}.\nUntil their files are in the folder or installed, only near misses of names are reported.`;
  return [
    ...findings.map((finding) => describe(finding, folder, paint)),
    ...(missingModules.length ? [paint('dim', note)] : []),
    `${paint('bold', totals)} in ${count(scripts, 'script')} and ${count(templates, 'template')}${rest}.`,
  ].join('\n\n');
}

function describe({ place, severity, rule, message }: Finding, folder: string, paint: Paint): string {
  const { source, offset, length } = place;
  const { line, column } = source.positionOf(offset);
  const where = paint('bold', `${printable(join(folder, source.path))}:${line}:${column}`);
  const heading = `${where} ${paint(COLOURS[severity], severity)} ${paint('dim', rule)}\n  ${printable(message)}`;
  const text = source.lineAt(offset).trimEnd();
  if (!text) return heading;

  const indent = Math.min(text.length - text.trimStart().length, column - 1);
  const start = column - 1 + Math.min(length, 30) - indent > WIDTH ? column - 1 - WIDTH / 2 : indent;
  const before = (start > indent ? '…' : '') + text.slice(start, column - 1);
  const after = text.slice(column - 1, start + WIDTH);
  const marks = paint(COLOURS[severity], '^'.repeat(Math.max(1, widthOf(after.slice(0, length)))));
  return [
    heading,
    paint('dim', `  ${line} | `) + printable(before + after) + (start + WIDTH < text.length ? '…' : ''),
    paint('dim', `  ${' '.repeat(String(line).length)} | `) + ' '.repeat(widthOf(before)) + marks,
  ].join('\n');
}

/** Columns in a terminal, where East Asian letters and emoji take two, and accents none. */
function widthOf(text: string): number {
  const wide =
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/gu;
  return [...text.replace(/\p{M}/gu, '').replace(wide, '  ')].length;
}
