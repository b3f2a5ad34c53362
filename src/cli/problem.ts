/** Something that the user can mend. The command prints the message alone, which says what to do. */
export class Problem extends Error {}
