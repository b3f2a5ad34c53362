// Places where text from outside could become markup or code.
import { isConstant } from '../files/excerpt.ts';
import { warning, type Finding } from '../finding.ts';
import { serviceOf } from '../scripts/injectable.ts';
import { placeOf } from '../scripts/script.ts';
import { textOf } from '../scripts/strings.ts';
import { isCall, keyOf, nameOf, parentOf, type Node } from '../scripts/syntax.ts';
import type { Values } from '../scripts/values.ts';
import type { Context } from './context.ts';

export function* checkSafety({ app: { ownScripts, values } }: Context): Iterable<Finding> {
  for (const { members, calls, source } of ownScripts) {
    for (const [method, uses] of members) {
      if (!/^trustAs(?:Html|Css|Url|ResourceUrl|MediaUrl|Js)?$/.test(method)) continue;
      for (const member of uses) {
        const parent = parentOf(member);
        const value = isCall(parent) && parent.callee === member ? parent.arguments.at(-1) : member;
        if (!value || isHarmless(value, values)) continue;
        const message = `$sce.${method} turns off the checks for a value that is not constant. Make sure that no user can influence it.`;
        yield warning('trusted-value', placeOf(member.property), message);
      }
    }
    for (const call of source.text.includes('$compile') ? calls : []) {
      if (
        !call.arguments.length ||
        serviceOf(call.callee, values) !== '$compile' ||
        !isJoined(call.arguments[0], values)
      )
        continue;
      const message =
        'This template is joined from parts that are not constant, and any expression in them will run. Pass values on the scope.';
      yield warning('compiled-string', placeOf(call.callee), message);
    }
  }
}

function isHarmless(node: Node, values: Values): boolean {
  const value = values.resolve(node);
  if (value.type === 'ConditionalExpression')
    return [value.consequent, value.alternate].every((each) => isConstant(textOf(each, values)));
  return (isCall(value) && serviceOf(value.callee, values) === '$sanitize') || isConstant(textOf(node, values));
}

function isJoined(node: Node, values: Values): boolean {
  const value = values.resolve(node);
  const wraps =
    isCall(value) && (keyOf(value.callee) === 'element' || ['$', 'jQuery'].includes(nameOf(value.callee) ?? ''));
  const markup = wraps && value.arguments[0] ? values.resolve(value.arguments[0]) : value;
  const parts = markup.type === 'Identifier' ? values.assignedTo(markup) : [markup];
  return parts.some((part) => {
    const isAppended = part.type === 'AssignmentExpression';
    const excerpt = textOf(isAppended ? part.right : part, values);
    return !isConstant(excerpt) && (isAppended || excerpt.text.length > 1);
  });
}
