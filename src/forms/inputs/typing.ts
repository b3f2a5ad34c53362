// The types that a person types into.
import { trim, wordsOf } from '../../util/text.ts';
import { hasBadInput } from '../field.ts';
import type { Codec, Input } from './row.ts';

/** Returns the function that takes the element's text. */
export function connectTyping({ model, element, attrs, services }: Input): (event?: Event) => void {
  const isSecret = element[0].type?.toLowerCase() === 'password';
  let isComposing = false;
  let isGuarded = false;

  function take(event?: Event): void {
    if (isComposing) return;
    const text = isSecret || attrs.ngTrim === 'false' ? element.val() : trim(element.val());
    const mayBeBad = text === '' && model.$$record.hidesBadInput;
    if (text !== model.$viewValue || mayBeBad) model.$setViewValue(text, event?.type);
  }

  function endComposition(): void {
    isComposing = false;
    take();
  }

  /** Not every input method ends its composition. Most fields never see one, so these listeners wait for the first. */
  function guardComposition(): void {
    isGuarded = true;
    // jQuery's event has a `data` of its own.
    element.on<CompositionEvent & { originalEvent?: CompositionEvent }>('compositionupdate', (event) => {
      isComposing &&= (event.originalEvent ?? event).data !== '';
    });
    element.on('blur', (event) => {
      if (!isComposing) return;
      endComposition();
      // The listener for `updateOn` has run already.
      if (wordsOf(model.$$record.updateEvents).includes('blur')) model.$$record.onUpdateEvent(event);
    });
  }

  // Android's keyboards compose every word, so waiting there would hold back all typing.
  if (!services.sniffer.android) {
    element.on('compositionstart', () => {
      isComposing = true;
      if (!isGuarded) guardComposition();
    });
    element.on('compositionend', endComposition);
  }
  element.on('input', take);
  element.on('change', take);

  model.$render = () => {
    const text = model.$isEmpty(model.$viewValue) ? '' : model.$viewValue;
    // Writing the same text would move the caret.
    if (element.val() !== text || hasBadInput(model)) element.val(text);
  };
  return take;
}

/** Typing into one part of a date fires no event while the whole is incomplete, though its validity changes. */
export function connectTypingInParts(input: Input): void {
  const { element, attrs, model, services } = input;
  const take = connectTyping(input);
  let timer: unknown;
  if (!model.$$record.hidesBadInput || element[0].type !== attrs.type) return;
  element.on('keydown wheel mousedown', () => {
    const { validity } = element[0];
    const { badInput, typeMismatch } = validity;
    timer ??= services.browser.defer(() => {
      timer = undefined;
      if (validity.badInput !== badInput || validity.typeMismatch !== typeMismatch) take();
    });
  });
}

export const textCodec = ({ model }: Input): Codec => ({
  format: (value) => (model.$isEmpty(value) ? value : (value as object).toString()),
});
