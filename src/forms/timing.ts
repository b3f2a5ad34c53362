// When what was typed is committed: `updateOn` and `debounce`.
import { isNumber, isObject } from '../util/kinds.ts';
import { wordsOf } from '../util/text.ts';
import type { Model } from './field.ts';

export function listen({ $$record: field, $options }: Model): void {
  if (field.updateEvents) field.element.off(field.updateEvents, field.onUpdateEvent);
  field.updateEvents = $options.getOption('updateOn') as string;
  if (field.updateEvents) field.element.on(field.updateEvents, field.onUpdateEvent);
}

/** `default` stands for the events of the input type itself, and `*` for any that has no entry. */
function delayFor({ $options }: Model, trigger = ''): number {
  const debounce = $options.getOption('debounce');
  if (!isObject(debounce)) return debounce as number;
  const isDefault = !wordsOf($options.getOption('updateOn') as string).includes(trigger);
  return [debounce[trigger], isDefault && debounce.default, debounce['*']].find(isNumber) ?? 0;
}

export function cancelDebounce({ $$record: field }: Model): void {
  if (field.timer) field.context().services.timeout.cancel(field.timer);
  field.timer = null;
}

export function schedule(model: Model, trigger?: string): void {
  const { scope, services } = model.$$record.context();
  const delay = delayFor(model, trigger);
  const commit = (): void => model.$commitViewValue();
  cancelDebounce(model);
  if (delay > 0) model.$$record.timer = services.timeout(commit, delay);
  else if (services.root.$$phase) commit();
  else scope.$apply(commit);
}
