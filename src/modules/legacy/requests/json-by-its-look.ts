import type { IHttpProvider } from 'angular';
import type { Feature } from '../setup.ts';

type Transform = (data: unknown, headers: (name: string) => string | null, status?: number) => unknown;

export const jsonByItsLook: Feature = {
  advice: DEV && 'A response is sent as JSON, and is used as text. Fix its Content-Type, or expect the parsed value.',
  install({ injector, isOn, relied }) {
    const transforms = injector.get<IHttpProvider>('$httpProvider').defaults.transformResponse as Transform[];
    if (!Array.isArray(transforms)) return;
    // Templates are told from JSON by the identity of the core's transform, so it stays in the list. This one goes
    // before it, and boxes a text that it must leave alone. The next one opens the box.
    const boxes = new WeakSet<object>();
    const box: Transform = (data, headers) => {
      if (!isOn() || !angular.isString(data) || !data.trim()) return data;
      if (!headers('Content-Type')?.startsWith('application/json') || /^(?:\)\]\}',?\n)?[[{]/.test(data.trim()))
        return data;
      relied();
      const boxed = { data };
      boxes.add(boxed);
      return boxed;
    };
    const unbox: Transform = (data) => (boxes.has(data as object) ? (data as { data: string }).data : data);
    transforms.splice(0, 1, box, transforms[0], unbox);
  },
};
