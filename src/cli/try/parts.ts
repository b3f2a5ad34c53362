import type { Terminal } from '../terminal.ts';
import type { Findings } from './findings.ts';
import type { Rewriter, Sources } from './rewriter.ts';

/** What one run is made of. */
export interface Parts extends Sources {
  rewriter: Rewriter;
  findings: Findings;
  terminal: Terminal;
}
