import { delimiter, join } from 'node:path';

/** Each place on PATH where a program with one of these names could be. */
export const onPath = (names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
