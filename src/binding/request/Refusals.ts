import { GraphQLError, type FieldNode } from 'graphql';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { report, summaryOf, type Report } from '../../messages/report.js';
import type { Wording } from '../../messages/wording.js';
import type { Path, RequestScope } from '../../rules/model/plan.js';
import type { ValidationResult } from '../../rules/walk/ValidationResult.js';
import type { OperationState } from './OperationState.js';

/** The `extensions` of the error that clients get. */
export interface InputErrorExtensions extends Report {
  readonly code: 'BAD_USER_INPUT';
  /** The request's locale. */
  readonly locale: string;
}

export type Mistakes = Pick<ValidationResult, 'issues' | 'truncated'>;

/** Where in the document and in the response a field is refused. */
export interface Place {
  readonly nodes: readonly FieldNode[];
  readonly path: () => Path;
}

/** How many errors a response holds, once for new mistakes and once for those that further rows repeat. */
const MOST_ERRORS = 1000;
/** An error counts once more for so many characters of its path, since a client chooses how long an alias is. */
const PATH_WEIGHT = 200;
const MOST_LOCATIONS = 10;

export function inputError({ issues, truncated }: Mistakes, wording: Wording, scope: RequestScope): GraphQLError {
  const mistakes = report(issues, truncated, wording, scope);
  const extensions = { code: 'BAD_USER_INPUT', locale: scope.locale, ...mistakes } satisfies InputErrorExtensions;
  return new GraphQLError(summaryOf(wording), { extensions });
}

/** As `locatedError` does, which would search the whole document for the line of each error. */
function located(originalError: GraphQLError, all: readonly FieldNode[], path: Path): GraphQLError {
  const nodes = all.slice(0, MOST_LOCATIONS);
  const error = new GraphQLError(originalError.message, { path, originalError });
  const spans = nodes.flatMap(({ loc }) => loc ?? []);
  if (spans.length === 0) return Object.assign(error, { nodes });
  const locations = spans.map(({ startToken: { line, column } }) => ({ line, column }));
  return Object.assign(error, {
    nodes,
    locations,
    source: spans[0]?.source,
    positions: spans.map(({ start }) => start),
  });
}

interface Tally {
  issues: number;
  errors: number;
  /** Once there is no room for more errors, this one stands for them all. */
  last?: MaybePromise<GraphQLError>;
}

/** The errors of one execution, and the limits on their number and size. */
export class Refusals {
  /** For each field in the document, its first error. */
  readonly byNode = new Map<FieldNode | undefined, GraphQLError>();
  private readonly fresh: Tally = { issues: 0, errors: 0 };
  private readonly repeated: Tally = { issues: 0, errors: 0 };
  private readonly counted = new WeakSet<Mistakes>();

  constructor(private readonly request: OperationState) {}

  /** The limit is for the whole request, but every field that is refused says why. */
  get issuesLeft(): number {
    return Math.max(1, this.request.compiled.settings.issues - this.fresh.issues);
  }

  get isFull(): boolean {
    return this.fresh.last !== undefined;
  }

  /** Whether a response may hold the same error many times. */
  get overflows(): boolean {
    return this.isFull || this.repeated.last !== undefined;
  }

  /** The error that clients get. Rows that repeat the same mistakes take no room from other fields. */
  errorFor(mistakes: Mistakes, place?: Place): MaybePromise<GraphQLError> {
    const isRepeat = this.counted.has(mistakes);
    const tally = isRepeat ? this.repeated : this.fresh;
    this.counted.add(mistakes);
    if (tally.last) return tally.last;

    const path = place?.path() ?? [];
    const weight = Math.floor(path.reduce<number>((sum, key) => sum + String(key).length, 0) / PATH_WEIGHT);
    tally.errors += 1 + weight;
    const isLast = tally.errors > MOST_ERRORS || mistakes.issues[0]?.code === 'tooManyValues';
    const room = isLast ? 1 : Math.max(1, this.issuesLeft - (isRepeat ? tally.issues : 0));
    const issues = mistakes.issues.slice(0, room);
    tally.issues += issues.length;
    const truncated = isLast || mistakes.truncated || issues.length < mistakes.issues.length;

    const made = andThen(this.request.catalogs.wording(), (wording) => {
      const bare = inputError({ issues, truncated }, wording, this.request);
      const error = place ? located(bare, place.nodes, isLast && weight > 0 ? [] : path) : bare;
      if (!this.byNode.has(place?.nodes[0])) this.byNode.set(place?.nodes[0], error);
      return error;
    });
    if (isLast) tally.last = made;
    return made;
  }
}
