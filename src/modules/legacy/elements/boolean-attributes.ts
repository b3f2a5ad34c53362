import { changeJqLite } from '../page-wide.ts';
import type { Feature } from '../setup.ts';

type Attr = (this: JQLite, name: unknown, value?: unknown) => unknown;

/** Of the boolean attributes, these two can disagree with their property. */
const STATEFUL = ['checked', 'selected'];
const BOOLEAN = [...STATEFUL, 'disabled', 'multiple', 'open', 'readonly', 'required'];

export const booleanAttributes: Feature = {
  advice: DEV && "It uses attr() for a checked or selected state, or '' to turn a boolean attribute off. Use prop().",
  install: changeJqLite<Attr>('attr', (attr, relied) => {
    return function oldAttr(this: JQLite, name: unknown, value?: unknown): unknown {
      if (angular.isObject(name)) {
        angular.forEach(name, (each, key) => oldAttr.call(this, key, each));
        return this;
      }
      const key = String(name).toLowerCase();
      if (!BOOLEAN.includes(key)) return attr.call(this, name, value);
      const isStateful = STATEFUL.includes(key);

      if (value === undefined) {
        const written = attr.call(this, name);
        if (written || !isStateful || !this.prop(key)) return written;
        relied();
        return key;
      }
      if (value === '' || value === 0) relied();
      attr.call(this, name, value ? key : false);
      if (!isStateful) return this;
      if (key in (this[0] ?? {}) && this.prop(key) !== Boolean(value)) relied();
      return this.prop(key, Boolean(value));
    };
  }),
};
