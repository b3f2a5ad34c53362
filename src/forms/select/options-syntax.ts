import { parseItemNames } from '../../directives/repeat/syntax.ts';
import { codedError } from '../../util/errors.ts';
import { splitAtKeyword } from '../../util/text.ts';

export interface OptionsSyntax {
  /** The value, or the label if there is no `as`. */
  first: string;
  label?: string;
  group?: string;
  disabled?: string;
  valueName: string;
  keyName?: string;
  collection: string;
  trackBy?: string;
}

/** Reads `[value as] label [group by …] [disable when …] for item in collection [track by …]`. */
export function parseOptions(text: string): OptionsSyntax {
  const [head, loop = ''] = splitAtKeyword(text, /\sfor\s(?=\s*(?:[$\w]+\s+in\s|\())/);
  const [item, tail = ''] = splitAtKeyword(loop, /\sin\s/);
  const [collection, trackBy] = splitAtKeyword(tail, /\strack\s+by\s/);
  const [beforeDisabled, disabled] = splitAtKeyword(head, /\sdisable\s+when\s/);
  const [shown, group] = splitAtKeyword(beforeDisabled, /\sgroup\s+by\s/);
  const [first, label] = splitAtKeyword(shown, /\sas\s/);
  const names = parseItemNames(item);
  if (!names || !collection || !first) {
    throw codedError(
      'ngOptions:iexp',
      `Cannot read ng-options="${text}"`,
      DEV && "Write 'label for item in items', or 'value as label for item in items'.",
    );
  }
  return { first, label, group, disabled, ...names, collection, trackBy };
}
