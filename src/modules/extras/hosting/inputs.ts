// Feeds a component's bindings from code. The compiler binds them as usual, to accessors on a scope of our own.
import type { IAttributes, IInterpolateService, IScope } from 'angular';
import type { Binding } from './bindings.ts';

/** Where a hosted component's inputs come from, by their public names. */
export interface InputSource {
  get(name: string): unknown;
  has(name: string): boolean;
  /** Takes what the component writes to a `=` binding. */
  set(name: string, value: unknown): void;
}

export interface Wiring {
  source: InputSource;
  scope: IScope;
  attrs: IAttributes;
  $interpolate: IInterpolateService;
  /** The controller or scope that has the binding. Only to be called while or after the component links. */
  holderOf(binding: Binding): Record<string, unknown> | undefined;
}

/** Runs at compile time. What it returns runs at link time. `alias` is a free name on the scope. */
type Connector = (binding: Binding, alias: string, wiring: Wiring) => (() => void) | void;

const connectValue: Connector = (binding, alias, { source, scope, attrs, holderOf }) => {
  const { name, property } = binding;
  // An input that is left out keeps the value that the constructor gave it, yet may still be given later.
  let own: { value: unknown } | undefined;
  Object.defineProperty(scope, alias, {
    get() {
      own ??= { value: holderOf(binding)?.[property] };
      return source.has(name) ? source.get(name) : own.value;
    },
    set(value: unknown) {
      source.set(name, value);
    },
  });
  attrs[name] = alias;
};

const connectText: Connector = ({ name }, alias, { source, scope, attrs, $interpolate }) => {
  function read(): string | undefined {
    const value = source.get(name);
    return value == null ? undefined : angular.$$stringify(value);
  }
  // The compiler interpolates an attribute's first value, so the text itself must not be that value.
  Object.defineProperty(scope, alias, { get: read });
  if (read() !== undefined) attrs[name] = $interpolate.startSymbol() + alias + $interpolate.endSymbol();

  const send = attrs.$set.bind(attrs) as (name: string, text: string | undefined, writesToDom: false) => void;
  return () => {
    let sent = (attrs[name] = read());
    scope.$watch(read, (text) => {
      if (text === sent) return;
      // A binding ignores `undefined` unless it has a default, so it is emptied first.
      if (text === undefined) send(name, '', false);
      send(name, (sent = text), false);
    });
  };
};

const connectCallback: Connector = (binding, alias, { source, scope, attrs, holderOf }) => {
  const { name, property } = binding;
  function call(locals: unknown): unknown {
    const callback = source.get(name);
    return typeof callback === 'function' ? callback(locals) : undefined;
  }
  const isGiven = (): boolean => source.get(name) != null;
  if (isGiven()) {
    Object.defineProperty(scope, alias, { value: call });
    attrs[name] = `${alias}($locals)`;
    return undefined;
  }
  // Components test an optional callback for presence, so it stays unbound until there is one.
  return () => {
    const stop = scope.$watch(isGiven, (hasArrived) => {
      if (!hasArrived) return;
      stop();
      holderOf(binding)![property] = call;
    });
  };
};

const CONNECTORS = { '<': connectValue, '=': connectValue, '@': connectText, '&': connectCallback };

/** Writes the component's `attrs`, and returns what must run when it links. */
export function connectInputs(bindings: Binding[], wiring: Wiring): () => void {
  const starts = bindings.map((binding, index) => CONNECTORS[binding.mode](binding, `$$input${index}`, wiring));
  return () => starts.forEach((start) => start?.());
}
