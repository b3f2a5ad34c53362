import { pathOf } from './url.ts';

type Part = { kind: 'text'; text: string } | { kind: 'segment' | 'rest'; name: string };

function parse(pattern: string): Part[] {
  // Splitting on a capture puts the parameters at the odd places.
  return pathOf(pattern)
    .replace(/\/$/, '')
    .split(/(:\w+\*?)/)
    .map((piece, place) => {
      if (place % 2 === 0) return { kind: 'text', text: piece };
      return piece.endsWith('*')
        ? { kind: 'rest', name: piece.slice(1, -1) }
        : { kind: 'segment', name: piece.slice(1) };
    });
}

/** Marks each place that has only slashes between it and a query, a fragment or the end. */
function endPlaces(url: string): Uint8Array {
  const marks = new Uint8Array(url.length + 1).fill(1);
  for (let place = url.length - 1; place >= 0; place--) {
    marks[place] = url[place] === '/' ? marks[place + 1] : Number('?#'.includes(url[place]));
  }
  return marks;
}

const NO_MATCH = -1;

/**
 * For each place in the path, where `part` ends if it starts there and leaves the parts after it a match.
 * `:name` takes as much of one segment as it can, and `:name*` as little of the path as it can.
 */
function endsOf(part: Part, path: string, restMatchesAt: (place: number) => boolean): Int32Array {
  const ends = new Int32Array(path.length + 2).fill(NO_MATCH);
  for (let start = path.length; start >= 0; start--) {
    if (part.kind === 'text') {
      const end = start + part.text.length;
      const fits = end <= path.length && restMatchesAt(end);
      if (fits && path.slice(start, end).toLowerCase() === part.text.toLowerCase()) ends[start] = end;
    } else if (start < path.length && (part.kind === 'rest' || path[start] !== '/')) {
      const longer = ends[start + 1];
      const mayStop = part.kind === 'rest' || longer === NO_MATCH;
      ends[start] = mayStop && restMatchesAt(start + 1) ? start + 1 : longer;
    }
  }
  return ends;
}

/**
 * A pattern such as `/users/:id/files/:path*`, with the face of a RegExp. It ignores case, trailing slashes and the
 * query. One pass over the path for each part keeps it linear, where a RegExp with several wildcards would backtrack.
 */
export class Route {
  readonly keys: string[];
  readonly #pattern: string;
  readonly #parts: Part[];

  constructor(pattern: string) {
    this.#pattern = pattern;
    this.#parts = parse(pattern);
    this.keys = this.#parts.flatMap((part) => (part.kind === 'text' ? [] : part.name));
  }

  /** The text, then the value of each key. Existing tests rely on `/users/:id` matching `/users/?page=2`. */
  exec(url: string): string[] | null {
    const mayEnd = endPlaces(url);
    const tables: Int32Array[] = [];
    let matchesAt = (place: number) => mayEnd[place] === 1;
    for (const part of this.#parts.slice().reverse()) {
      const ends = endsOf(part, url, matchesAt);
      tables.unshift(ends);
      matchesAt = (place) => ends[place] !== NO_MATCH;
    }
    if (!matchesAt(0)) return null;

    const match = [url];
    let start = 0;
    this.#parts.forEach((part, index) => {
      const end = tables[index][start];
      if (part.kind !== 'text') match.push(url.slice(start, end));
      start = end;
    });
    return match;
  }

  test(url: string): boolean {
    return this.exec(url) !== null;
  }

  toString(): string {
    return this.#pattern;
  }
}
