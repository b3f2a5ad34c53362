import type { IParseService, IScope } from 'angular';
import { listOf } from '../lists.ts';

/** One item of the collection, as an option. */
export interface Choice {
  /** The option element's value: the item's index or key, unless it is tracked. */
  id: string;
  item: unknown;
  label: string;
  group: string;
  value(): unknown;
}

export interface OptionsSource {
  choices(): Choice[];
  /** The id of the choice that a model stands for. */
  idOf(model: unknown, choices: Choice[]): string | undefined;
}

function cut(text: string, keyword: RegExp): [before: string, after?: string] {
  const match = keyword.exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

/** Reads `[value as] label [group by group] for item in collection [track by id]`. */
export function readOptions(text: string, scope: IScope, parse: IParseService): OptionsSource {
  const [head, tail = ''] = cut(text, /\sfor\s/);
  const [names, source] = cut(tail, /\sin\s/);
  const [itemName, keyName] = names
    .replace(/[()\s]/g, '')
    .split(',')
    .reverse();
  if (!source || !/^[$\w]+$/.test(itemName)) {
    const advice = DEV ? ` Write 'label for item in items'.` : '';
    throw angular.$$minErr('ngOptions')('iexp', `Cannot read ng-options="{0}".${advice}`, text);
  }
  const [collection, trackBy] = cut(source, /\strack\s+by\s/).map((part) => parse(part!));
  const [shown, grouping] = cut(head, /\sgroup\s+by\s/);
  const [first, second] = cut(shown, /\sas\s/);
  const [label, value, group] = [second ?? first, second ? first : itemName, grouping ?? ''].map((part) => parse(part));
  const localsOf = (item: unknown, key?: unknown): object => ({ [itemName]: item, ...(keyName && { [keyName]: key }) });

  function choiceOf(item: unknown, key: string | number): Choice {
    const locals = localsOf(item, key);
    return {
      id: String(trackBy ? trackBy(scope, locals) : key),
      item,
      label: String(label(scope, locals) ?? ''),
      group: String(group(scope, locals) || ''),
      value: () => value(scope, locals),
    };
  }

  return {
    choices() {
      const items = collection(scope) ?? [];
      if (!keyName) return listOf<unknown>(items).map(choiceOf);
      const keys = Object.keys(items).filter((key) => key[0] !== '$');
      return keys.sort().map((key) => choiceOf(items[key], key));
    },
    idOf: (model, choices) =>
      trackBy ? String(trackBy(scope, localsOf(model))) : choices.findLast((choice) => choice.value() === model)?.id,
  };
}
