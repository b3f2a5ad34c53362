// The findings that a team has accepted for now. An entry holds a line's text, not its number, so it survives edits
// elsewhere in the file.
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { Problem } from '../../problem.ts';
import { groupBy } from '../collections.ts';
import { decodeFile } from '../files/source.ts';
import type { Finding } from '../finding.ts';

const VERSION_OF_FORMAT = 1;

interface Entry {
  file: string;
  rule: string;
  text: string;
  count: number;
}

function entryOf({ rule, place: { source, offset } }: Finding): Entry {
  const line = source.lineAt(offset).trim();
  // Of a very long line, the part at the finding.
  const text = line.length > 200 ? source.text.slice(offset, offset + 60).split('\n', 1)[0] : line;
  return { file: source.path, rule, text, count: 1 };
}

const keyOf = ({ file, rule, text }: Entry): string => JSON.stringify([file, rule, text]);

const isEntry = (value: Partial<Entry> | null): boolean =>
  [value?.file, value?.rule, value?.text].every((each) => typeof each === 'string') && Number.isInteger(value?.count);

export function readBaseline(file: string): Entry[] {
  if (!existsSync(file)) throw new Problem(`There is no baseline at ${file}. To write it, add --update-baseline.`);
  let content: { version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(decodeFile(file).replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Problem(`${file} cannot be read as a baseline: ${(cause as Error).message}`);
  }
  if (typeof content?.version === 'number' && content.version > VERSION_OF_FORMAT && 'findings' in content) {
    throw new Problem(`${file} is a baseline of version ${content.version}, which needs a newer Gradian.`);
  }
  if (content?.version !== VERSION_OF_FORMAT || !Array.isArray(content.findings) || !content.findings.every(isEntry)) {
    throw new Problem(`${file} is not a baseline of gradian check. Name another file.`);
  }
  return content.findings;
}

export function writeBaseline(file: string, findings: Finding[]): void {
  const entries = [...groupBy(findings.map(entryOf), keyOf).values()].map((alike) => ({
    ...alike[0],
    count: alike.length,
  }));
  // By way of a second file, so that a failure leaves the old baseline whole.
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, `${JSON.stringify({ version: VERSION_OF_FORMAT, findings: entries }, undefined, 2)}\n`);
    renameSync(draft, file);
  } catch (cause) {
    throw new Problem(`The baseline cannot be written to ${file} (${(cause as NodeJS.ErrnoException).code}).`);
  }
}

export function withoutAccepted(findings: Finding[], baseline: Entry[]): Finding[] {
  const allowance = new Map(baseline.map((entry) => [keyOf(entry), entry.count]));
  return findings.filter((finding) => {
    const key = keyOf(entryOf(finding));
    const left = allowance.get(key) ?? 0;
    allowance.set(key, left - 1);
    return left <= 0;
  });
}
