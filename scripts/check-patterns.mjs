// Fails on a regular expression whose time can grow faster than its input.
// Usage: node scripts/check-patterns.mjs [folder]
import { readFileSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from 'recheck';
import { parseSync, Visitor } from 'rolldown/utils';

const project = fileURLToPath(new URL('..', import.meta.url));
const folder = resolve(process.argv[2] ?? join(project, 'src'));

/** Calls of `RegExp` whose text is known only at run time, each with why it is safe. Any other such call fails. */
const BUILT_AT_RUN_TIME = {
  'src/directives/attribute-aliases.ts': ["the app's own ng-pattern"],
  'src/filters/filter.ts': ['escaped text of at most 100 characters'],
  'src/forms/inputs/date.ts': ['anchors its String.raw parts, which are checked'],
  'src/modules/legacy/controls/list-patterns.ts': ["the app's own ng-list"],
  'src/modules/legacy/requests/jsonp-placeholder.ts': ['fixed text'],
  'src/modules/route/matcher.ts': ['one character or fixed text', 'never run: its exec is replaced'],
  'src/bootstrap/testability.ts': ['escaped text'],
  'src/util/text.ts': ["anchors the app's own pattern"],
};

/** With limits on steps and none on time, a busy machine gives the same verdict as an idle one. */
const STEPS_ONLY = { timeout: null, seedingTimeout: null, incubationTimeout: null, attackTimeout: null };

function patternsIn(path) {
  const text = readFileSync(path, 'utf8');
  const file = relative(project, path).replaceAll('\\', '/');
  const placeOf = (node) => `${file}:${text.slice(0, node.start).split('\n').length}`;
  const { program, errors } = parseSync(path, text);
  if (errors.length) throw new Error(`${file} does not parse: ${errors[0].message}`);

  const patterns = [];
  const excuses = [...(BUILT_AT_RUN_TIME[file] ?? [])];
  function visitCall(node) {
    if (node.callee.name !== 'RegExp') return;
    const values = node.arguments.map(({ value }) => value);
    const [source, flags = ''] = values;
    if (values.every((value) => typeof value === 'string')) patterns.push({ place: placeOf(node), source, flags });
    else if (!excuses.shift()) patterns.push({ place: placeOf(node) });
  }
  new Visitor({
    CallExpression: visitCall,
    NewExpression: visitCall,
    Literal(node) {
      if (node.regex) patterns.push({ place: placeOf(node), source: node.regex.pattern, flags: node.regex.flags });
    },
    TaggedTemplateExpression({ tag, quasi }) {
      if (tag.property?.name !== 'raw') return;
      const source = quasi.expressions.length ? undefined : `^${quasi.quasis[0].value.raw}$`;
      patterns.push({ place: placeOf(quasi), source, flags: '' });
    },
  }).visit(program);
  return patterns;
}

async function faultOf({ source, flags }) {
  if (source === undefined) return 'a pattern built at run time. Write a literal, or list it in check-patterns.mjs.';
  const result = await check(source, flags, STEPS_ONLY);
  if (result.status === 'safe') return undefined;
  return result.status === 'vulnerable'
    ? `/${source}/${flags} is ${result.complexity.summary} on ${result.attack.pattern}`
    : `/${source}/${flags} could not be checked: ${result.error.kind}`;
}

const patterns = readdirSync(folder, { recursive: true })
  .filter((name) => /\.m?[jt]s$/.test(name))
  .flatMap((name) => patternsIn(join(folder, name)));
if (!patterns.length) throw new Error(`No regular expression was found in ${folder}.`);

let faults = 0;
for (const pattern of patterns) {
  const fault = await faultOf(pattern);
  if (!fault) continue;
  faults++;
  console.error(`${pattern.place}: ${fault}`);
}
console.log(`${patterns.length} regular expressions checked, ${faults} refused.`);
process.exitCode = faults ? 1 : 0;
