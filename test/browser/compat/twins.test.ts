// The comparison with 1.8.3 is only as good as what it refuses.
import { expect, it } from 'vitest';
import { expectSame } from '../../support/twins.ts';

it.each([
  ['that goes differently', ({ note }) => note(angular.version.full), /deeply equal/],
  ['that notes nothing', () => {}, /not deeply equal/],
  ['whose own mistake fails on both sides', ({ probe }) => probe(() => angular.misspelt()), /TypeError/],
  ['that reports its own mistake', ({ start }) => start().scope.$apply(() => angular.misspelt()), /TypeError/],
  ['that announces an error in vain', ({ probe, throws }) => probe(throws(() => angular.noop())), /did not throw/],
])('a scenario %s fails', (_, scenario, reason) => {
  expect(() => expectSame(scenario)).toThrow(reason);
});

it('a scenario passes with an error that has a code, or that it announces', () => {
  expectSame(({ probe, throws }) =>
    probe(
      () => angular.module('absent'),
      throws(() => angular.fromJson('')),
    ),
  );
});
