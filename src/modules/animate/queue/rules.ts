// `$$animateQueueProvider.rules`: an app's own say in a clash between two animations of one element. The lists start
// empty, since the queue's own handling is not written as rules.
import type { AnimationRequest } from './request.ts';

type Description = ReturnType<typeof describe>;
type Rule = (later: Description, current: Description) => unknown;

const VERDICTS = ['skip', 'cancel', 'join'] as const;

export type Verdict = (typeof VERDICTS)[number];
export type Rules = Record<Verdict, Rule[]>;

function describe({ element, event, structural, options, runner, state }: AnimationRequest) {
  const { addClass, removeClass } = options;
  return { element, event, structural, addClass, removeClass, options, runner, state: state === 'waiting' ? 1 : 2 };
}

export const askRules = (rules: Rules, later: AnimationRequest, current: AnimationRequest): Verdict | undefined =>
  VERDICTS.find((verdict) => rules[verdict].some((rule) => rule(describe(later), describe(current))));
