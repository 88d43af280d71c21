import { GraphQLError, type FieldNode } from 'graphql';
import { andThen, recover, type MaybePromise } from '../../basics/maybePromise.js';
import { report, type Issue } from '../../messages/report.js';
import type { Wording } from '../../messages/wording.js';
import type { Path, RawIssue, RequestScope } from '../../rules/model/plan.js';
import type { IssueList } from '../../rules/walk/ValidationResult.js';
import { unannounced } from '../refusalHooks.js';
import type { Catalogs } from './Catalogs.js';
import { inputError, locate } from './inputError.js';

/** Where a refused field stands in the document and in the response. */
export interface ErrorLocation {
  readonly coordinate: string;
  readonly nodes: readonly FieldNode[];
  readonly path: () => Path;
}

/** The most errors in a response. The limit applies separately to new errors and to those that later rows repeat. */
const MOST_ERRORS = 1000;
/** An error counts as one more for each 200 characters of its path, since a client chooses how long an alias is. */
const PATH_WEIGHT = 200;
/** About how many bytes the issues of one response may take. */
const MOST_BYTES = 2_000_000;
/** A list in `params` with more items than this is sent whole only once, and after that with its first few items. */
const LONG_LIST = 256;
const FIRST_ITEMS = 10;

interface Tally {
  issues: number;
  errors: number;
  /** Once there is no room for more errors, this one stands for all the rest. */
  finalError?: MaybePromise<GraphQLError>;
}

function bytesOf(issue: Issue): number {
  // The message and the path are in `validation` a second time. An application's `params` may hold what JSON cannot.
  const measure = (): number => JSON.stringify([issue, issue.message, issue.path]).length;
  return recover(measure, () => 0) as number;
}

/** Makes the errors of one execution, and bounds their number and their size. */
export class ErrorCollector {
  /** For each field in the document, its first error. */
  readonly byNode = new Map<FieldNode | undefined, GraphQLError>();
  private readonly fresh: Tally = { issues: 0, errors: 0 };
  private readonly repeated: Tally = { issues: 0, errors: 0 };
  private readonly counted = new WeakSet<IssueList>();
  private readonly sentLists = new Set<unknown>();
  private bytesLeft = MOST_BYTES;
  /** The error that stands for all the rest, once the bytes are used up. */
  private overflow: GraphQLError | undefined;

  constructor(
    private readonly scope: RequestScope & { readonly catalogs: Catalogs },
    private readonly maxIssues: number,
  ) {}

  /** The limit on issues is for the whole execution, but every field that is refused says why. */
  get issuesLeft(): number {
    return Math.max(1, this.maxIssues - this.fresh.issues);
  }

  get isFull(): boolean {
    return (this.fresh.finalError ?? this.overflow) !== undefined;
  }

  /** Whether the executor's result may hold the same error many times. */
  get overflows(): boolean {
    return this.isFull || this.repeated.finalError !== undefined;
  }

  /** Makes the error that clients get. Rows that repeat the same list of issues take no room from other fields. */
  errorFor(list: IssueList, location?: ErrorLocation): MaybePromise<GraphQLError> {
    const isRepeat = this.counted.has(list);
    const tally = isRepeat ? this.repeated : this.fresh;
    this.counted.add(list);
    if (tally.finalError) return tally.finalError;

    const path = location?.path() ?? [];
    const weight = Math.floor(path.reduce<number>((sum, key) => sum + String(key).length, 0) / PATH_WEIGHT);
    tally.errors += 1 + weight;
    const isLast = tally.errors > MOST_ERRORS || list.issues[0]?.code === 'tooManyValues';
    const issues = list.issues.slice(0, isLast ? 1 : Math.max(1, this.issuesLeft - (isRepeat ? tally.issues : 0)));
    tally.issues += issues.length;
    const truncated = isLast || list.truncated || issues.length < list.issues.length;

    const made = andThen(this.scope.catalogs.wording(), (wording) => {
      if (this.overflow) return this.overflow;
      const isOverflow = this.bytesLeft < 0;
      // An error that stands for others may be sent once for each of them, so it must be small.
      const standsForOthers = isLast || isOverflow;
      const kept = issues.slice(0, isOverflow ? 1 : undefined).map((issue) => this.shortened(issue, standsForOthers));
      const bare = this.withinBytes(kept, truncated || isOverflow, wording);
      const error = location ? locate(bare, location.nodes, standsForOthers && weight > 0 ? [] : path) : bare;
      unannounced.set(error, {
        coordinate: location?.coordinate ?? '',
        inputs: kept.map(({ field }) => field?.coordinate),
      });
      if (!this.byNode.has(location?.nodes[0])) this.byNode.set(location?.nodes[0], error);
      return isOverflow ? (this.overflow = error) : error;
    });
    if (isLast) tally.finalError = made;
    return made;
  }

  /**
   * Cuts the long list of a built-in rule, such as a tenant's `allowed`, if an earlier issue has already sent all of
   * it.
   */
  private shortened(issue: RawIssue, isAlways: boolean): RawIssue {
    const [name = '', list] = Object.entries(issue.params).find(([, value]) => Array.isArray(value)) ?? [];
    if (!Array.isArray(list) || list.length <= LONG_LIST) return issue;
    if (!isAlways && (issue.custom || this.sentLists.size < this.sentLists.add(list).size)) return issue;
    return { ...issue, params: { ...issue.params, [name]: list.slice(0, FIRST_ITEMS), truncated: true } };
  }

  /** Builds the error, and leaves out the issues after the one that uses up the response's bytes. */
  private withinBytes(issues: readonly RawIssue[], truncated: boolean, wording: Wording): GraphQLError {
    let worded = report(issues, truncated, wording, this.scope);
    const count = 1 + worded.issues.findIndex((issue) => (this.bytesLeft -= bytesOf(issue)) < 0);
    if (count > 0 && count < issues.length) worded = report(issues.slice(0, count), true, wording, this.scope);
    return inputError(worded, wording, this.scope.locale);
  }
}
