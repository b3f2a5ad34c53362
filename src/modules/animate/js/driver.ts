import { combineRunners } from '../runners.ts';
import type { Animator, Driver, RunnerClass, SingleDetails } from '../types.ts';
import type { AnimateJs } from './provider.ts';

/** `$$animateJsDriver` */
export function createJsDriver(animateJs: AnimateJs, Runner: RunnerClass): Driver {
  const prepare = ({ element, event, classes, options }: SingleDetails): Animator | undefined =>
    animateJs(element, event, classes, options);

  return (details) => {
    if (!('from' in details)) return prepare(details);
    const animators = [prepare(details.from), prepare(details.to)].filter((animator) => !!animator);
    if (!animators.length) return undefined;
    return {
      start() {
        const runners = animators.map((animator) => animator.start());
        return combineRunners(Runner, runners, 'cancel');
      },
    };
  };
}
