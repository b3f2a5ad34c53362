import { same } from '../../support/twins.ts';

same('$interpolate treats odd arguments alike', ({ probe, start }) => {
  const { get } = start();
  const [interpolate, sce] = [get('$interpolate'), get('$sce')];
  const { noop } = angular;
  probe(
    () => [
      interpolate('')({}),
      interpolate('{{}}')({}),
      interpolate('{{a}')({}),
      interpolate('{{a}}}')({ a: 1 }),
      interpolate('{{{a: 1}.a}}')({}),
      interpolate("it's {{a}} {{'b'}}")(),
      interpolate('{{::a}}').expressions,
    ],
    () =>
      [
        [1],
        { a: 1 },
        new Date(0),
        NaN,
        noop,
        { toString: () => 'own' },
        Object.create(null),
        sce.trustAsHtml('<b>'),
        new Error('a'),
      ]
        .filter((a) => a !== noop)
        .map((a) => interpolate('{{a}}')({ a })),
    () => interpolate('{{f}}')({ f: () => 1 }),
    () => interpolate('a', true),
    () => interpolate('{{a}}', false, null, true)({ a: null }),
    () => interpolate('{{a}}')({ a: { toJSON() {} } }),
  );
});

same('interpolation symbols can be changed after start-up', ({ note, start }) => {
  let provider;
  const { get, scope } = start('', (module) =>
    module.config(($interpolateProvider) => void (provider = $interpolateProvider)),
  );
  const interpolate = get('$interpolate');
  const earlier = interpolate('{{1}} [[2]]');
  provider.startSymbol('[[').endSymbol(']]');
  note(interpolate.startSymbol(), interpolate.endSymbol(), earlier(scope), interpolate('{{1}} [[2]]')(scope));
  const element = get('$compile')('<p title="[[3]]">{{4}} [[5]]</p>')(scope);
  scope.$digest();
  note(element.attr('title'), element.text());
});

same('an empty interpolation symbol changes nothing', ({ note, start }) => {
  start('{{1 + 1}}', (module) =>
    module.config(($interpolateProvider) =>
      note($interpolateProvider.startSymbol(''), $interpolateProvider.endSymbol(null)),
    ),
  ).look();
});
