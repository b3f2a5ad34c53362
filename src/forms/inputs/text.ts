import type { Field, InputType } from './field.ts';

/** Reads what is typed into the model, and shows the model's value. */
export function connectText({ element, attrs, model, sniffer }: Field): () => void {
  const isPassword = element[0].type?.toLowerCase() === 'password';
  let isComposing = false;

  function read(event?: Event): void {
    if (isComposing) return;
    const value = isPassword || attrs.ngTrim === 'false' ? element.val() : element.val()?.trim();
    if (value !== model.$viewValue || (value === '' && model.$$hasNativeValidators))
      model.$setViewValue(value, event?.type);
  }

  element.on('input change', read);
  // Half-composed characters are no value yet. Android's keyboards compose every word, so waiting there would lag.
  if (!sniffer.android) {
    element.on('compositionstart', () => (isComposing = true));
    element.on('compositionend', () => {
      isComposing = false;
      read();
    });
  }

  model.$render = () => {
    const value = model.$isEmpty(model.$viewValue) ? '' : model.$viewValue;
    // Setting the same text again would move the caret.
    if (element.val() !== value) element.val(value);
  };
  return read;
}

export const textInput: InputType = (field) => {
  const { model } = field;
  connectText(field);
  model.$formatters.push((value: unknown) => (model.$isEmpty(value) ? value : value!.toString()));
};

/** A text input whose value must have a certain form. */
export const checkedTextInput =
  (errorKey: string, isWellFormed: (text: string) => boolean): InputType =>
  (field) => {
    textInput(field);
    field.model.$validators[errorKey] = (modelValue, viewValue) => {
      const value = modelValue || viewValue;
      return field.model.$isEmpty(value) || isWellFormed(String(value));
    };
  };
