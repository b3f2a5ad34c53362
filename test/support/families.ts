// Many scopes that watch alike form a family, which the digest sweeps by a path of its own. One sign of that path is
// public: neighbouring watchers of `gauge.a` and `gauge.b` then share a single read of `gauge`.

/**
 * Makes child scopes of `root` that carry those two watchers. `isFamily()` digests, and tells whether every one of them
 * was swept as a family's member. Twin scenarios use this too, so it needs nothing from around it.
 */
export function crowdOn(root) {
  let [rows, reads] = [0, 0];
  const gauge = { a: 1, b: 2 };
  Object.defineProperty(root, 'gauge', { get: () => (reads++, gauge) });
  return {
    addRow() {
      const row = root.$new();
      row.$watch('gauge.a');
      row.$watch('gauge.b');
      rows++;
      return row;
    },
    isFamily() {
      // The row in which a digest ends is swept as a family's member only in the next.
      root.$digest();
      root.$digest();
      reads = 0;
      root.$digest();
      return reads === rows;
    },
  };
}

/** A number of rows that is well enough to form a family, found by trying. */
export function familySize() {
  const crowd = crowdOn(angular.injector(['ng']).get('$rootScope'));
  for (let rows = 10; rows <= 2000; rows += 10) {
    for (let added = 0; added < 10; added++) crowd.addRow();
    if (crowd.isFamily()) return rows + 10;
  }
  throw new Error('No number of rows up to 2,000 shows the sign of a family.');
}
