import { codedError } from '../../util/errors.ts';
import { splitAtKeyword } from '../../util/text.ts';

export interface RepeatSyntax {
  text: string;
  valueName: string;
  keyName?: string;
  collection: string;
  alias?: string;
  trackBy?: string;
}

const RESERVED = /^(?:null|undefined|this|\$(?:index|first|middle|last|even|odd|parent|root|id))$/;

/** Reads `item` or `(key, value)`. */
export function parseItemNames(text: string): Pick<RepeatSyntax, 'valueName' | 'keyName'> | undefined {
  const isPair = text.startsWith('(') && text.endsWith(')');
  const names = isPair
    ? text
        .slice(1, -1)
        .split(',')
        .map((name) => name.trim())
    : [text];
  if (names.length !== (isPair ? 2 : 1) || !names.every((name) => /^[$\w]+$/.test(name))) return undefined;
  return { valueName: names.pop()!, keyName: names[0] };
}

/** Reads `item in collection [as alias] [track by id]`. */
export function parseRepeat(text: string): RepeatSyntax {
  const [item, rest] = splitAtKeyword(text.trim(), /\sin\s/);
  if (!rest)
    throw codedError(
      'ngRepeat:iexp',
      `Cannot read ng-repeat="${text}"`,
      DEV && "Write 'item in items', and then 'track by item.id' if you like.",
    );
  const names = parseItemNames(item);
  if (!names)
    throw codedError(
      'ngRepeat:iidexp',
      `Cannot name an item '${item}'`,
      DEV && "Before 'in', write one name or '(key, value)'.",
    );

  const [source, trackBy] = splitAtKeyword(rest, /\strack\s+by\s/);
  const [collection, alias] = splitAtKeyword(source, /\sas\s/);
  if (alias && (!/^[$a-z_][$\w]*$/i.test(alias) || RESERVED.test(alias))) {
    throw codedError(
      'ngRepeat:badident',
      `Cannot name the result '${alias}'`,
      DEV && "After 'as', write a simple name that is not reserved.",
    );
  }
  return { text, ...names, collection, alias, trackBy };
}
