import { COMMENT_NODE, type Elements } from '../../dom/types.ts';
import type { Scope } from '../../scope/types.ts';
import { assertUsableName } from '../../util/errors.ts';
import { noop } from '../../util/functions.ts';
import { hashKey } from '../../util/identity.ts';
import { isObject } from '../../util/kinds.ts';
import type { Model } from '../field.ts';
import { addEntry, dropEntry, findEntry, type OptionIndex } from './option-index.ts';
import { followOption } from './option.ts';
import { placeholdersOf, setEmptyOption } from './placeholders.ts';
import { strategyOf } from './selection.ts';
import type { Select } from './types.ts';

/** A function, since apps call it on an object of their own. */
export function SelectController(this: Select, element: Elements<HTMLSelectElement>, scope: Scope): void {
  const index: OptionIndex = { entries: new Map() };

  /** Options come and go in crowds, so a task that they ask for runs once, when the digest has ended. */
  function once<Argument>(task: (argument?: Argument) => void): (argument?: Argument) => void {
    let isAsked = false;
    return (argument) => {
      if (!isAsked) scope.$$postDigest(() => ((isAsked = false), task(argument)));
      isAsked = true;
    };
  }

  this.$$record = {
    element,
    index,
    renderSoon: once(() => this.ngModelCtrl.$render()),
    readSoon: once((thenRenders) => {
      if (scope.$$destroyed) return;
      this.ngModelCtrl.$setViewValue(this.readValue());
      if (thenRenders) this.ngModelCtrl.$render();
    }),
  };
  Object.assign(this, placeholdersOf(this, element));
  this.ngModelCtrl = NO_MODEL as Model;
  this.multiple = false;
  this.readValue = () => strategyOf(this).read(this);
  this.writeValue = (value) => strategyOf(this).write(this, value);
  this.hasOption = (value) => findEntry(index, value) !== undefined;
  this.registerOption = (...option) => followOption(this, ...option);

  this.addOption = (value, option) => {
    if (option[0].nodeType === COMMENT_NODE) return;
    assertUsableName(value, 'value of an option');
    addEntry(index, isObject(value) || option[0].value === hashKey(value) ? hashKey(value) : String(value), value);
    if (value === '') setEmptyOption(this, option);
    this.$$record.renderSoon();
  };

  this.removeOption = (value) => {
    const entry = findEntry(index, value);
    if (entry) dropEntry(index, entry);
    if (value === '' && !entry?.count) setEmptyOption(this, undefined);
  };

  // Its options are destroyed one by one, and nothing needs to stand in for them.
  scope.$on('$destroy', () => (this.renderUnknownOption = noop));
}

const NO_MODEL: Partial<Model> = { $setViewValue: noop, $render: noop };

SelectController.$inject = ['$element', '$scope'];
