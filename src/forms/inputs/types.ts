// The table of input types. A new type is a new row.
import { hasOwn } from '../../util/collections.ts';
import { noop } from '../../util/functions.ts';
import type { Dictionary } from '../../util/types.ts';
import { checkboxCodec, connectCheckbox, connectRadio } from './choice.ts';
import { DATE_TYPES } from './date.ts';
import { isEmail, isUrl, valuesIn } from './formats.ts';
import { connectRange, numberCodec, numberConstraints, rangeConstraints } from './number.ts';
import type { InputType } from './row.ts';
import { connectTyping, textCodec } from './typing.ts';

const TEXT: InputType = { connect: connectTyping, codec: textCodec };
const NUMBER: InputType = {
  connect: connectTyping,
  codec: numberCodec,
  badInputKey: 'number',
  constraints: numberConstraints,
};
/** The model of such an element is left to other directives. */
const UNBOUND: InputType = { connect: noop };

const TYPES: Dictionary<InputType> = {
  email: { ...TEXT, formats: { email: (text, { element }) => valuesIn(text, element[0]).every(isEmail) } },
  url: { ...TEXT, formats: { url: isUrl } },
  number: NUMBER,
  range: { ...NUMBER, connect: connectRange, badInputKey: 'range', parseKey: 'number', constraints: rangeConstraints },
  ...DATE_TYPES,
  radio: { connect: connectRadio },
  checkbox: { connect: connectCheckbox, codec: checkboxCodec },
  hidden: UNBOUND,
  button: UNBOUND,
  submit: UNBOUND,
  reset: UNBOUND,
  file: UNBOUND,
};

/** Any type that is not listed is text. */
export const inputTypeOf = (name: string): InputType => (hasOwn(TYPES, name) ? TYPES[name] : TEXT);
