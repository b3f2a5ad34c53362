import { same } from '../../support/twins.ts';

same('$timeout treats odd arguments alike', ({ note, probe, start }) => {
  const { get, flush } = start();
  const timeout = get('$timeout');
  probe(() => [
    timeout.cancel(),
    timeout.cancel(null),
    typeof timeout(undefined, 5).then,
    typeof timeout(
      function (...args) {
        note(args);
      },
      0,
      true,
      1,
      2,
    ).then,
    flush(),
  ]);
});
