import { type ASTNode, type GraphQLError, getLocation, type Source } from 'graphql';
import { CODES, type Problem } from './codes.ts';

/** A position in a file, with the file's text for a code frame. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** One fault or warning: what is wrong, everywhere it shows, and what to do. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly fix: string;
  readonly places: readonly Place[];
}

/** What a rule says about a problem. */
export interface Finding {
  readonly message: string;
  readonly fix: string;
  readonly at?: readonly (ASTNode | Place | undefined)[];
}

/** Collects a run's diagnostics, so that it reports all of them and not the first. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];

  get failed(): boolean {
    return this.diagnostics.some((diagnostic) => diagnostic.severity === 'error');
  }

  error(problem: Problem, finding: Finding): void {
    this.#add('error', problem, finding);
  }

  warn(problem: Problem, finding: Finding): void {
    this.#add('warning', problem, finding);
  }

  /** Reports an error from graphql-js. Its "Did you mean" is the fix, where it has one. */
  graphqlError(problem: Problem, error: GraphQLError, fix: string): void {
    const [message = error.message, suggestion] = error.message.split(/ (?=Did you mean )/);
    const { source, positions = [] } = error;
    const at = error.nodes ?? (source ? positions.map((position) => placeAt(source, position)) : []);
    this.error(problem, { message, fix: suggestion ?? fix, at });
  }

  #add(severity: Diagnostic['severity'], problem: Problem, { message, fix, at = [] }: Finding): void {
    const places = at.flatMap((item) => {
      if (!item || !('kind' in item)) return item ?? [];
      return item.loc ? placeAt(item.loc.source, item.loc.start) : [];
    });
    this.diagnostics.push({ code: CODES[problem], severity, message, fix, places });
  }
}

/** The place of a character offset in a source. */
export function placeAt(source: Source, offset: number): Place {
  return { file: source.name, text: source.body, ...getLocation(source, offset) };
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
