// The formats that programs read.
import { RULES, type Finding } from '../finding.ts';

/** JSON leaves some control characters as they are, and a terminal would obey them. */
const serialize = (value: unknown): string =>
  JSON.stringify(value, undefined, 2).replace(
    /[\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const toJson = (findings: Finding[]): string =>
  serialize(
    findings.map(({ place: { source, offset }, severity, rule, message }) => ({
      file: source.path,
      ...source.positionOf(offset),
      severity,
      rule,
      message,
    })),
  );

/** Code scanning wants paths from the root of the repository, so `folder` leads there from the working directory. */
export function toSarif(findings: Finding[], folder: string): string {
  const rules = Object.entries(RULES).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = findings.map(({ place: { source, offset, length }, severity, rule, message }) => {
    const [start, end] = [source.positionOf(offset), source.positionOf(offset + length)];
    const uri = [...folder.split('/').filter(Boolean), ...source.path.split('/')].map(encodeURIComponent).join('/');
    const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
    return {
      ruleId: rule,
      level: severity,
      message: { text: message },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    };
  });
  return serialize({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: 'gradian check', version: VERSION, rules } }, columnKind: 'utf16CodeUnits', results },
    ],
  });
}
