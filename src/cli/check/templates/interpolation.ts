import { splitSegments, type Symbols } from '../../../expression/segments.ts';
import { slice, type Excerpt } from '../files/excerpt.ts';
import { error, warning, type Finding } from '../finding.ts';
import type { Slot } from './slots.ts';
import type { Template } from './templates.ts';

const RULE = 'interpolation-in-expression';

/** The expressions between the symbols. */
export function bindingsIn(value: Excerpt, symbols: Symbols): Excerpt[] {
  if (!value.text.includes(symbols.startSymbol)) return [];
  let position = 0;
  return splitSegments(value.text, symbols).expressions.map(({ length }) => {
    const start = value.text.indexOf(symbols.startSymbol, position) + symbols.startSymbol.length;
    position = start + length + symbols.endSymbol.length;
    return slice(value, start, start + length);
  });
}

/** For a binding in an attribute that takes an expression. `isQuoted` says that it is inside one of its strings. */
export function interpolationFinding(
  binding: Excerpt,
  { slot: { role, attribute }, template }: { slot: Slot; template: Template },
  { isQuoted, symbols: { startSymbol, endSymbol } }: { isQuoted: boolean; symbols: Symbols },
): Finding | undefined {
  const place = binding.placeOf(-startSymbol.length, startSymbol.length + binding.text.length + endSymbol.length);
  const advice = `${attribute!.written.text} takes an expression, so leave out the ${startSymbol} ${endSymbol}.`;
  if (role === 'late' || role === 'options')
    return warning(RULE, place, `${advice} Otherwise it keeps the first value.`);
  // `ng-init="user = {{ … }}"` is how a server hands a page its values.
  const mayBeServers = template.markup.isPage && attribute!.name === 'ngInit';
  if (isQuoted) return mayBeServers ? undefined : warning(RULE, place, `${advice} In quotes they stay as text.`);
  return (mayBeServers ? warning : error)(RULE, place, advice);
}
