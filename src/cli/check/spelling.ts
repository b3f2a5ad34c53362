import { editDistance } from '../../util/edit-distance.ts';
import { quote } from './finding.ts';

/** Short names have too many neighbours to allow two. */
const slipsAllowedIn = ({ length }: string): number => (length < 2 ? 0 : length < 8 ? 1 : 2);

/** The known name that `name` is most likely a slip for. */
export function nearest(name: string, known: Iterable<string>, most = 2): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(most, slipsAllowedIn(name));
  for (const other of known) {
    if (other === name || Math.abs(other.length - name.length) > limit) continue;
    const distance = editDistance(wanted, other.toLowerCase());
    if (distance <= Math.min(limit, slipsAllowedIn(other))) [best, limit] = [other, distance - 1];
  }
  return best;
}

/** The end of a message. */
export const didYouMean = (name: string | undefined): string => (name ? ` Did you mean ${quote(name)}?` : '');
