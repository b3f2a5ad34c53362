// Annotations that disagree with the parameters. A function gets one finding, at the first name that is out of step.
import { count, error, quote, warning, type Finding } from '../finding.ts';
import { implicitName } from '../scripts/injectable.ts';
import { isReference } from '../scripts/members.ts';
import { placeOf } from '../scripts/script.ts';
import { constantOf } from '../scripts/strings.ts';
import { parameterOf, parentOf, walk, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import type { Context } from './context.ts';
import { injectedIn, type Injected } from './injected.ts';

export const checkAnnotations = ({ app }: Context): Finding[] =>
  injectedIn(app).flatMap((injected) => compare(injected, app.values) ?? []);

const loosely = (name = ''): string => name.replace(/[$_]/g, '').toLowerCase();

function compare({ annotation, parameters }: Injected, values: Values): Finding | undefined {
  if (!annotation || !parameters || parameters.some(({ type }) => type === 'RestElement')) return undefined;
  const names = annotation.names.map((name) => constantOf(name, values));
  const written = parameters.map((each) => implicitName(parameterOf(each)?.name ?? ''));
  const placeAt = (index: number) => placeOf(annotation.names[Math.min(index, names.length - 1)] ?? annotation.list);

  const isInStep = (index: number): boolean => loosely(names[index]) === loosely(written[index]);
  // A parameter that bears the name of another place's service was meant to receive that.
  const strays = [...written.keys()].filter((index) => {
    const other = written[index] ? names.findIndex((name) => loosely(name) === loosely(written[index])) : -1;
    return other >= 0 && !isInStep(index) && !isInStep(other);
  });
  const first = written.findIndex((_, index) => !isInStep(index));
  const receives = (index: number): string =>
    `${quote(written[index])} receives ${names[index] === undefined ? 'nothing' : quote(names[index])}`;

  if (names.length === written.length) {
    if (!strays.length) return undefined;
    // One alone may be on purpose, as when a service takes the place of another under the old name.
    const report = strays.length > 1 ? error : warning;
    return report(
      'annotation-order',
      placeAt(strays[0]),
      `The annotations are in another order than the parameters: ${receives(strays[0])}.`,
    );
  }

  const counts = `${count(names.length, 'annotation')} for ${count(written.length, 'parameter')}`;
  if (strays.length) {
    const gap = Math.min(strays[0], Math.max(first, strays[0] - 1));
    const report = strays.some((index) => isUsed(parameters[index])) ? error : warning;
    return report('annotation-count', placeAt(gap), `${counts}: ${receives(strays[0])}.`);
  }
  if (names.length > written.length) {
    const fn = parameters[0] && parentOf(parameters[0]);
    if (fn && mentions(fn, 'arguments')) return undefined;
    return warning(
      'annotation-count',
      placeAt(written.length),
      `${counts}: no parameter takes ${quote(names[written.length] ?? '')}.`,
    );
  }
  // An optional parameter is for callers other than the injector, such as a subclass.
  const unnamed = parameters.slice(names.length).filter((each) => !isOptional(each));
  if (!unnamed.length) return undefined;
  const needed = unnamed.find(isUsed);
  const index = parameters.indexOf(needed ?? unnamed[0]);
  return (needed ? error : warning)('annotation-count', placeAt(index), `${counts}: ${receives(index)}.`);
}

function isOptional(parameter: Node): boolean {
  if (parameter.type === 'TSParameterProperty') return isOptional(parameter.parameter);
  return parameter.type === 'AssignmentPattern' || ('optional' in parameter && parameter.optional === true);
}

function isUsed(parameter: Node): boolean {
  const identifier = parameterOf(parameter);
  return (
    !identifier ||
    parameter.type === 'TSParameterProperty' ||
    mentions(parentOf(parameter)!, identifier.name, identifier)
  );
}

function mentions(fn: Node, name: string, declaration?: Node): boolean {
  let isFound = false;
  walk(fn, (node) => {
    isFound ||= node !== declaration && node.type === 'Identifier' && node.name === name && isReference(node);
    return !isFound;
  });
  return isFound;
}
