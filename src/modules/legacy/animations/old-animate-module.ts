// What the ngAnimate of 1.2 to 1.5 asks of the core. The first two replace `$animate` wholesale, and give back no
// runner, so the core's directives are handed one.
import { listOf } from '../lists.ts';
import type { Feature, Injector } from '../setup.ts';
import { METHODS, OPTIONS_AT, type Animate, type Runner } from './types.ts';

type Task = () => void;

/** Runs all the tasks of one turn together, on the next frame. */
function createBatcher(requestFrame: (task: Task) => void): (task: Task) => void {
  const tasks: Task[] = [];
  return (task) => void (tasks.push(task) === 1 && requestFrame(() => tasks.splice(0).forEach((each) => each())));
}

function HashMap(): object {
  const map = new Map<unknown, unknown>();
  return {
    put: (key: unknown, value: unknown) => void map.set(key, value),
    get: (key: unknown) => map.get(key),
    remove: (key: unknown) => [map.get(key), map.delete(key)][0],
  };
}

/** For the old module to call, when it has decided not to animate. */
function addImmediateMethods(animate: Animate, services: Injector): void {
  const tools = services.get<Record<'addClass' | 'removeClass', (node: Node, names: string) => void>>('$$jqLite');
  function change(
    element: JQLite,
    added: unknown,
    removed: unknown,
    options?: { from?: object; to?: object },
  ): unknown {
    const list = angular.element(element);
    for (const node of listOf(list)) {
      tools.addClass(node, [added ?? []].flat().join(' '));
      tools.removeClass(node, [removed ?? []].flat().join(' '));
    }
    list.css({ ...options?.from, ...options?.to });
    return services.get<angular.IQService>('$$q').resolve();
  }
  Object.assign(animate, {
    $$setClassImmediately: change,
    $$addClassImmediately: (element: JQLite, names: unknown, options?: object) => change(element, names, null, options),
    $$removeClassImmediately: (element: JQLite, names: unknown, options?: object) =>
      change(element, null, names, options),
  });
}

/** Makes a method give something with `done`, whether it gave a runner, a promise or nothing. */
function giveRunner(animate: Animate, name: keyof typeof OPTIONS_AT, takesCallback: boolean): void {
  const method = animate[name];
  animate[name] = (...args) => {
    const given = args[OPTIONS_AT[name]];
    let waiting: Task[] | undefined = typeof given === 'function' ? [given as Task] : [];
    function finish(): void {
      const tasks = waiting ?? [];
      waiting = undefined;
      for (const task of tasks) task();
    }
    function done(task: Task): void {
      if (result?.then) result.then(() => task());
      else if (waiting) waiting.push(task);
      else task();
    }
    if (takesCallback) args[OPTIONS_AT[name]] = finish;
    const result = method.apply(animate, args) as Partial<Runner & PromiseLike<void>> | undefined;
    return (result?.done ? result : Object.assign(result ?? {}, { done })) as Runner;
  };
}

export const oldAnimateModule: Feature = {
  advice: DEV && "It loads the angular-animate.js of an old release. Load Gradian's.",
  install({ injector, provide, decorate, whenConfigured, relied }) {
    const provider = injector.get<{ $$registeredAnimations: object }>('$animateProvider');
    Object.assign(provider, { $$selectors: provider.$$registeredAnimations });
    provide.factory('$$asyncCallback', ['$$rAF', createBatcher]);
    provide.factory('$$HashMap', [() => (relied(), HashMap)]);

    let stock: Partial<Animate> = {};
    decorate<Animate>('$animate', (animate, services) => {
      // Only the core's has `pin`. If a module has replaced that already, all its methods count as replaced.
      if ('pin' in animate) stock = { ...animate };
      addImmediateMethods(animate, services);
    });
    whenConfigured(() => {
      const isOld = injector.has('$$animateReflowProvider');
      if (isOld) relied();
      decorate<Animate>('$animate', (animate) => {
        const replaced = METHODS.filter((name) => animate[name] && animate[name] !== stock[name]);
        // The `animate` method came with promises, in 1.3.
        for (const name of replaced) giveRunner(animate, name, isOld && !('animate' in animate));
      });
    });
  },
};
