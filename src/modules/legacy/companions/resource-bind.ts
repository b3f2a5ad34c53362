import type { Feature } from '../setup.ts';
import { changeResource, type Resource } from './resource.ts';

export const resourceBind: Feature = {
  advice: DEV && "It calls a resource class's bind(). Call $resource again with those parameters.",
  install: (setup) =>
    changeResource(setup, (resource) => {
      const withBind: Resource = (url, params, actions, options) => {
        const made = resource(url, params, actions, options);
        // An action may have the name.
        if (Object.hasOwn(made, 'bind')) return made;
        made.bind = (more) => {
          setup.relied();
          return withBind(url, { ...params, ...(more as object) }, actions, options);
        };
        return made;
      };
      return withBind;
    }),
};
