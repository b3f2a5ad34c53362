import { same } from '../../support/twins.ts';

same('$injector treats odd arguments alike', ({ probe, throws, start }) => {
  const { get } = start();
  const [injector, q] = [get('$injector'), get('$q')];
  probe(
    () => [
      injector.has('$q'),
      injector.has('$qProvider'),
      injector.has('toString'),
      injector.has(undefined),
      injector.annotate(function (_a_, /* b */ _c) {}),
      injector.annotate((a) => a),
    ],
    () =>
      injector.instantiate(function () {
        return { a: 1 };
      }),
    () => injector.invoke(['$q', 'a', (_q, a) => a], null, { a: undefined }),
    () => injector.get(['$q']) === q,
    () =>
      injector.invoke(
        function (a) {
          return a;
        },
        null,
        Object.create({ a: 1 }),
      ),
    throws(() => get('$controller')(() => ({ a: 1 }), {})),
  );
});
