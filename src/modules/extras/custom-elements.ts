// `$customElements`: offers components to HTML that other code writes.
import type { IExceptionHandlerService, IQService, IRootScopeService, IScope } from 'angular';
import type { Internals } from '../../hooks.ts';
import type { Definition } from './core.ts';
import { extrasError } from './errors.ts';
import { bindingsOf } from './hosting/bindings.ts';
import type { Component, ComponentHost } from './hosting/host.ts';
import type { InputSource } from './hosting/inputs.ts';
import { toCamelCase, toKebabCase } from './names.ts';
import type { CustomElementsService } from './types.ts';

interface Services {
  root: IRootScopeService;
  host: ComponentHost;
  /** Runs a task before the next paint. All that are waiting share one digest. */
  schedule(task: () => void): void;
}

type Library = typeof angular.element & { cleanData(nodes: NodeList): void };

/** `onItemAdded` gives `item-added`. */
const eventTypeOf = (name: string): string => toKebabCase(name).replace(/^on-/, '');

/** An attribute may come from anywhere, so it is data and never an expression. */
function parseAttribute(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A member as the DOM defines it. On the element itself, a binding such as `isConnected` takes its place. */
const native = <Key extends keyof HTMLElement>(element: HTMLElement, key: Key): HTMLElement[Key] =>
  Reflect.get(window.HTMLElement.prototype, key, element);

/** The browser calls or reads these on the class, so no input can take their place. */
const RESERVED =
  /^(?:constructor|__proto__|(?:adopted|attributeChanged|connected|connectedMove|disconnected)Callback)$/;

/** One element's inputs, and the component that it shows while it is in the page. */
class Instance {
  readonly inputs = new Map<string, unknown>();
  readonly #element: HTMLElement;
  readonly #component: Component;
  readonly #services: Services;
  #scope: IScope | undefined;

  constructor(element: HTMLElement, component: Component, services: Services) {
    this.#element = element;
    this.#component = component;
    this.#services = services;
  }

  setInput(name: string, value: unknown): void {
    const isNew = !Object.is(value, this.inputs.get(name));
    this.inputs.set(name, value);
    if (!isNew || !this.#scope) return;
    const { root, schedule } = this.#services;
    if (root.$$phase) root.$evalAsync();
    else schedule(angular.noop);
  }

  /** Looks later at where the element is, so that one which is only being moved keeps its state. */
  followPlacement(): void {
    this.#services.schedule(() => {
      if (!native(this.#element, 'isConnected')) this.#stop();
      else if (!this.#scope) this.#start();
    });
  }

  #start(): void {
    const { inputs } = this;
    const { root, host } = this.#services;
    const source: InputSource = {
      get: (name) => inputs.get(name),
      has: (name) => inputs.has(name),
      set: (name, value) => void inputs.set(name, value),
    };
    const scope = (this.#scope = root.$new(true));
    this.#empty();
    const content = host.render(this.#component, { scope, source, container: this.#element });
    // Whoever compiles the markup around the element must not take what it has rendered for a template.
    native(this.#element, 'firstElementChild')?.setAttribute('ng-non-bindable', '');
    // jqLite and jQuery strip the listeners from what they remove, so it cannot be used again if it is put back.
    content.on('$destroy', () => {
      if (this.#scope !== scope) return;
      this.#scope = undefined;
      scope.$destroy();
      this.followPlacement();
    });
  }

  #stop(): void {
    const scope = this.#scope;
    this.#scope = undefined;
    scope?.$destroy();
    if (scope) this.#empty();
  }

  #empty(): void {
    const element = this.#element;
    (angular.element as Library).cleanData(native(element, 'querySelectorAll').call(element, '*'));
    native(element, 'replaceChildren').call(element);
  }
}

function elementClassFor(component: Component, services: Services): CustomElementConstructor {
  const bindings = bindingsOf(component.definition);
  const inputs = bindings.filter(({ mode }) => mode !== '&');
  const outputs = bindings.filter(({ mode }) => mode === '&');
  const reserved = inputs.find(({ name }) => RESERVED.test(name));
  if (reserved) {
    const message = DEV
      ? "A custom element cannot have the input '{1}' of '{0}'. Give that binding another public name."
      : '{0} {1}';
    throw extrasError('reserved', message, component.name, reserved.name);
  }
  const byAttribute = new Map(inputs.map((binding) => [toKebabCase(binding.name), binding]));

  return class extends window.HTMLElement {
    static observedAttributes = inputs.map(({ name }) => toKebabCase(name));
    readonly #instance = new Instance(this, component, services);
    /** Properties that were set before the element was defined. They win over its attributes. */
    #early: [string, unknown][] = [];

    static {
      for (const { name } of inputs) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get() {
            return this.#instance.inputs.get(name);
          },
          set(value: unknown) {
            this.#instance.setInput(name, value);
          },
        });
      }
    }

    constructor() {
      super();
      for (const { name } of outputs) {
        this.#instance.inputs.set(name, (detail: unknown) => {
          const event = new window.CustomEvent(eventTypeOf(name), { detail, bubbles: true, composed: true });
          native(this, 'dispatchEvent').call(this, event);
        });
      }
      for (const { name } of inputs.filter((input) => Object.hasOwn(this, input.name))) {
        this.#early.push([name, Reflect.get(this, name)]);
        Reflect.deleteProperty(this, name);
      }
    }

    attributeChangedCallback(attribute: string, _previous: string | null, text: string | null): void {
      const { name, mode } = byAttribute.get(attribute)!;
      this.#instance.setInput(name, text === null ? undefined : mode === '@' ? text : parseAttribute(text));
    }

    connectedCallback(): void {
      for (const [name, value] of this.#early.splice(0)) this.#instance.setInput(name, value);
      this.#instance.followPlacement();
    }

    disconnectedCallback(): void {
      this.#instance.followPlacement();
    }
  };
}

/** Tasks wait for a running digest to end, which may still have to fill in the element's attributes. */
function createScheduler(root: IRootScopeService, onError: IExceptionHandlerService): Services['schedule'] {
  const tasks: (() => void)[] = [];
  function runAll(): void {
    for (const task of tasks.splice(0)) {
      try {
        task();
      } catch (error) {
        onError(error as Error);
      }
    }
  }
  return (task) => {
    if (tasks.push(task) === 1) queueMicrotask(() => root.$apply(runAll));
  };
}

export function createCustomElements(injector: angular.auto.IInjectorService): CustomElementsService {
  const root: IRootScopeService = injector.get('$rootScope');
  const host = injector.get<ComponentHost>('$$componentHost');
  const { findDirectives } = injector.get<Internals>('$$internals');
  const $q: IQService = injector.get('$q');
  const services: Services = { root, host, schedule: createScheduler(root, injector.get('$exceptionHandler')) };

  function problemWith(tag: string): string | undefined {
    if (!/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag)) return 'needs lower-case letters and a hyphen';
    if (window.customElements.get(tag)) return 'is already defined';
    // The compiler and the browser would both render it, and a component that had this tag would contain itself.
    const names = [tag, tag.replace(/^(?:data|x)-/, '')].map(toCamelCase);
    const isDirective = names.flatMap<Definition>(findDirectives).some(({ restrict }) => restrict!.includes('E'));
    return isDirective ? 'is the name of a directive' : undefined;
  }

  return {
    define(tag, name) {
      const component = host.find(name);
      const problem = problemWith(tag);
      if (problem) throw extrasError('badtag', DEV ? "The tag '{0}' {1}. Choose another." : '{0} {1}', tag, problem);
      const define = (): void => window.customElements.define(tag, elementClassFor(component, services));
      // The browser asks for the attributes at once, and a lazy component's are known only when it has loaded.
      return component.definition.$$load?.().then(define) ?? $q.resolve(define());
    },
  };
}
