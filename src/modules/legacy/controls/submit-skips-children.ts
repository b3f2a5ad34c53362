import type { Feature } from '../setup.ts';
import { eachForm } from './each.ts';

export const submitSkipsChildren: Feature = {
  advice:
    DEV && 'A nested form stays unsubmitted when the outer one is submitted. Expect its $submitted to be set too.',
  install: (setup) =>
    eachForm(setup, {
      pre(form, { element }, services) {
        form.$setSubmitted = () => {
          if (form.$getControls().some((control) => '$submitted' in control && !control.$submitted)) setup.relied();
          form.$submitted = true;
          services
            .get<{ addClass(element: JQLite, name: string): unknown }>('$animate')
            .addClass(element, 'ng-submitted');
          form.$$parentForm?.$setSubmitted?.();
        };
      },
    }),
};
