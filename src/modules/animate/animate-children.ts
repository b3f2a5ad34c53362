import type { IDirective, IInterpolateService } from 'angular';

/** The element data that says whether descendants may animate while an ancestor enters, moves or leaves. */
export const CHILDREN_KEY = '$$ngAnimateChildren';

export function animateChildrenDirective($interpolate: IInterpolateService): IDirective {
  return {
    link(scope, element, attrs) {
      const initial: string = attrs.ngAnimateChildren;
      const record = (value: unknown): void => {
        element.data(CHILDREN_KEY, value === 'on' || value === 'true' || (value === '' && initial === ''));
      };
      // Children may enter in this same digest, before the observer is first called.
      record(initial && $interpolate(initial)(scope));
      attrs.$observe('ngAnimateChildren', record);
    },
  };
}
