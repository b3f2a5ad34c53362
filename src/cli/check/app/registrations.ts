// Finds the calls that register something, or that hand a function to the injector.
import { setOf } from '../collections.ts';
import { HOLE } from '../files/excerpt.ts';
import { serviceOf } from '../scripts/injectable.ts';
import type { Script } from '../scripts/script.ts';
import { textOf } from '../scripts/strings.ts';
import { isMember, keyOf, nameOf, receiverOf, type Call, type Node } from '../scripts/syntax.ts';
import type { Linked } from './linking.ts';

export type Kind = 'service' | 'filter' | 'controller' | 'directive';

export interface Registration {
  /** As on a module: `factory`, `component`, `config`… */
  method: string;
  kind: Kind | undefined;
  /** With a hole for each part that is computed. Empty for a block. */
  name: string;
  value: Node | undefined;
  call: Call;
  script: Script;
  /** Whether the call is known to be AngularJS's. Any other only teaches a name. */
  isCertain: boolean;
}

const KINDS = new Map<string, Kind | undefined>([
  ...['provider', 'factory', 'service', 'value', 'constant'].map((method) => [method, 'service'] as const),
  ['filter', 'filter'],
  ['controller', 'controller'],
  ['directive', 'directive'],
  ['component', 'directive'],
  ['decorator', undefined],
  ['animation', undefined],
]);
const REGISTERS = new Map([
  ['$controllerProvider', 'controller'],
  ['$filterProvider', 'filter'],
  ['$animateProvider', 'animation'],
]);
/** Other libraries have methods of these names too, so a computed name in such a call says nothing. */
const COMMON = setOf('filter value constant');

export function registrationsIn(script: Script, linked: Linked): Registration[] {
  return script.calls.flatMap((call) => (isMember(call.callee) ? read(call, script, linked) : []));
}

function read(call: Call, script: Script, linked: Linked): Registration[] {
  const { values, modules } = linked;
  const receiver = receiverOf(call)!;
  const [first, second] = call.arguments;
  const key = keyOf(call.callee);
  const method = key === 'register' ? REGISTERS.get(serviceOf(receiver, values) ?? '') : key;
  if (!first) return [];
  if (key === undefined) {
    const base = { method: '', value: undefined, call, script, isCertain: false };
    const kinds = second && modules.callOf(receiver) ? new Set(KINDS.values()) : [];
    return [...kinds].map((kind) => ({ ...base, kind, name: textOf(first, values).text }));
  }
  if (!method || !(KINDS.has(method) || method === 'config' || method === 'run')) return [];

  const isCertain = key === 'register' || isAngulars(receiver, linked);
  const base = { method, kind: KINDS.get(method), call, script, isCertain };
  if (!KINDS.has(method)) return modules.callOf(receiver) ? [{ ...base, name: '', value: first }] : [];

  const group = values.resolve(first);
  const found =
    group.type === 'ObjectExpression'
      ? group.properties.map((property) => ({
          name: keyOf(property) ?? HOLE,
          value: property.type === 'ObjectProperty' ? property.value : property,
        }))
      : [{ name: textOf(first, values).text, value: second }];
  // An object in a variable may be given more entries, as in `controllers.Cart = …`.
  if (group.type === 'ObjectExpression' && group !== first) found.push({ name: HOLE, value: group });
  return found
    .filter(({ name, value }) => isCertain || (value && !(COMMON.has(method) && name.includes(HOLE))))
    .map((each) => ({ ...base, ...each }));
}

/** A module, a provider that registers, or a module that another script passes in. */
function isAngulars(receiver: Node, { values, modules }: Linked): boolean {
  if (modules.callOf(receiver)) return true;
  let start = receiver;
  while (start.type === 'CallExpression' && KINDS.has(keyOf(start.callee) ?? '')) start = receiverOf(start)!;
  if (/^\$(?:provide|compileProvider)$/.test(serviceOf(start, values) ?? '')) return true;
  return values.resolve(start).type === 'Identifier' && /^app$|module$/i.test(nameOf(start) ?? '');
}
