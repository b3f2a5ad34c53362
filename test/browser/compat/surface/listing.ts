export const nameOf = ({ subject, member, kind }) => `${subject}${member && `.${member}`}: ${kind}`;

function matches(pattern, name) {
  const parts = pattern.split('*').map((part) => part.replace(/[^\w ]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(name);
}

/** The differences that no row of the table lists, and the entries of the table that no longer occur. */
export function reconcile(differences, table) {
  const patterns = table.flatMap((row) => row.differences);
  const expected = table.flatMap((row) => (row.varies ? [] : row.differences));
  return {
    unlisted: differences.filter((each) => !patterns.some((pattern) => matches(pattern, nameOf(each)))),
    stale: expected.filter((pattern) => !differences.some((each) => matches(pattern, nameOf(each)))),
  };
}

/** Puts the subjects that differ in the same way under one heading, with a line for each kind. */
export function format(differences) {
  const alike = Map.groupBy(differences, ({ member, kind, detail }) => `${member} ${kind} ${detail}`).values();
  const bySubjects = Map.groupBy(alike, (group) => group.map(({ subject }) => subject).join(', '));
  const lines = [];
  for (const [subjects, groups] of bySubjects) {
    lines.push(subjects);
    for (const [kind, members] of Map.groupBy(
      groups.map(([first]) => first),
      (each) => each.kind,
    )) {
      const items = members.map(({ member, detail }) =>
        member && detail ? `${member} (${detail})` : member || detail,
      );
      lines.push(`  ${kind}: ${items.join(', ')}`);
    }
  }
  return lines.join('\n');
}
