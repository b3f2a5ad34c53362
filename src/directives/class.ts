import type { Animator } from '../animate/animator.ts';
import { bare } from '../compiler/link-marks.ts';
import type { Directive } from '../compiler/types.ts';
import { wrap } from '../dom/library.ts';
import type { Elements } from '../dom/types.ts';
import type { Parse } from '../expression/expression.ts';
import { cached } from '../util/collections.ts';
import { isArray, isObject } from '../util/kinds.ts';
import { wordsOf } from '../util/text.ts';
import { interceptedBy } from './intercepted.ts';

const NAMES = ['ngClass', 'ngClassOdd', 'ngClassEven'] as const;

function toClassText(value: unknown): string {
  if (!value) return '';
  if (isArray(value)) return value.map(toClassText).join(' ');
  if (!isObject(value)) return String(value);
  let text = '';
  for (const key of Object.keys(value)) if (value[key]) text += text ? ` ${key}` : key;
  return text;
}

/** How many of an element's class directives want each class. Only an element with several has an entry. */
const claims = new WeakMap<Node, Map<string, number>>();

/** Counts claims on the classes, and returns those that have just gained their first or lost their last. */
function claim(node: Node, names: string[], step: 1 | -1): string[] {
  const counts = cached(claims, node, () => new Map());
  return names.filter((name) => {
    const before = counts.get(name) ?? 0;
    counts.set(name, before + step);
    return before === 0 || before + step === 0;
  });
}

const only = (names: string[], others: string[]): string[] =>
  names.filter((name, index) => !others.includes(name) && names.indexOf(name) === index);

function swapClasses(element: Elements, previous: string, next: string, isShared: boolean, animator: Animator): void {
  const before = wordsOf(previous);
  const after = wordsOf(next);
  const removed = isShared ? claim(element[0], only(before, after), -1) : only(before, after);
  const added = isShared ? claim(element[0], only(after, before), 1) : only(after, before);
  if (added.length) animator.toggleClass(element, added.join(' '), true);
  if (removed.length) animator.toggleClass(element, removed.join(' '), false);
}

export function classDirective(name: (typeof NAMES)[number]) {
  const [second, third] = NAMES.filter((other) => other !== name);

  function create(parse: Parse, animator: Animator): Directive {
    const classesOf = interceptedBy(parse, toClassText);

    const link = bare((scope, target, attrs) => {
      const isShared = attrs[second] !== undefined || attrs[third] !== undefined;
      let shown = '';
      let wanted = '';
      let applies = name === 'ngClass';

      function update(classes: string): void {
        wanted = classes;
        const next = applies ? wanted : '';
        if (next !== shown) swapClasses(wrap(target), shown, (shown = next), isShared, animator);
      }

      if (!applies) {
        // The first row, whose index is 0, is an odd one.
        scope.$watch(parse('$index % 2 === 1'), (isEvenRow) => {
          applies = isEvenRow === (name === 'ngClassEven');
          update(wanted);
        });
      }
      scope.$watch(classesOf(attrs[name]), update);
    });
    return { restrict: 'AC', link };
  }
  return ['$parse', '$$animator', create];
}
