import { responsePathAsArray, type GraphQLError, type GraphQLResolveInfo } from 'graphql';
import { andThen, isPromise, recover, type MaybePromise } from '../../basics/maybePromise.js';
import type { Identify, WalkSettings, RequestScope } from '../../rules/model/plan.js';
import type { Clock, LocaleMode } from '../../rules/model/scalar.js';
import { Budget } from '../../rules/walk/Budget.js';
import { identifier } from '../../rules/walk/identifier.js';
import type { SharedValues } from '../../rules/walk/SharedValues.js';
import type { IssueList } from '../../rules/walk/ValidationResult.js';
import { announce, refusedCalls, unannounced } from '../refusalHooks.js';
import { Catalogs } from './Catalogs.js';
import { ErrorCollector } from './ErrorCollector.js';
import type { LocaleOverrides } from './LocaleOverrides.js';
import type { OperationState } from './OperationState.js';
import { RowCache } from './RowCache.js';

/** What one of the application's functions threw. It is wrapped, since a function may throw `undefined`. */
export interface Thrown {
  readonly error: unknown;
}

/**
 * The state of one run of the executor. Each event of a subscription gets a new one, so nothing here is ever reset. Most
 * executions need few of its parts, and so each part is made when it is first used.
 */
export class Execution implements RequestScope {
  localeOverrides: LocaleOverrides | undefined;
  /** The errors of an early check that had to be run again. If there are any, no root field of the mutation may run. */
  lateErrors: MaybePromise<readonly GraphQLError[]> | undefined;
  shared: SharedValues | undefined;
  /** Set while a catalog is loading whose pattern a field needs. */
  loadingPattern: Promise<undefined> | undefined;
  private ownRows: RowCache | undefined;
  private ownErrors: ErrorCollector | undefined;
  private ownCatalogs: Catalogs | undefined;
  private ownIdentify: Identify | undefined;
  private attempts: Map<string, MaybePromise<Thrown | undefined>> | undefined;

  constructor(
    readonly state: OperationState,
    /** The operations of a batch share one budget. */
    readonly budget = new Budget(state.compiled.settings.values),
  ) {}

  get settings(): WalkSettings {
    return this.state.compiled.settings;
  }

  get locale(): string {
    return this.state.settleLocale().locale;
  }

  get unknownLocale(): string | undefined {
    return this.state.settleLocale().unknownLocale;
  }

  get localeMode(): LocaleMode | undefined {
    return this.state.settleLocale().localeMode;
  }

  get timeZone(): string | undefined {
    return this.state.settleTimeZone();
  }

  get currency(): string | undefined {
    return this.state.settleCurrency();
  }

  get clock(): Clock {
    return this.state.clock;
  }

  get identify(): Identify {
    return (this.ownIdentify ??= identifier());
  }

  get rows(): RowCache {
    return (this.ownRows ??= new RowCache());
  }

  get errors(): ErrorCollector {
    return (this.ownErrors ??= new ErrorCollector(this, this.state.compiled.settings.issues));
  }

  /** The catalogs in the operation's language, which a wrapper can still change after the early check. */
  get catalogs(): Catalogs {
    const { state } = this;
    const { language, otherLanguages } = state.settleLocale();
    if (this.ownCatalogs?.language !== language) {
      this.ownCatalogs = new Catalogs(state.compiled.settings, language, () => state.i18n(), otherLanguages);
    }
    return this.ownCatalogs;
  }

  pattern(key: string, locale: string): RegExp {
    return this.catalogs.pattern(key, locale);
  }

  /** The execution for an event of the subscription that this execution has opened. */
  nextEvent(): Execution {
    return Object.assign(new Execution(this.state), { ownRows: new RowCache(this.ownRows) });
  }

  /**
   * Runs an action once in this execution, and gives what it threw. All fields then fail with that error, and none of
   * them asks a database that is down again. It gives a promise only while the action is running.
   */
  attempt(key: string, action: () => unknown): MaybePromise<Thrown | undefined> {
    const attempts = (this.attempts ??= new Map());
    if (attempts.has(key)) return attempts.get(key);
    const run = (): MaybePromise<Thrown | undefined> => andThen(action(), () => undefined);
    const outcome = recover(run, (error) => ({ error }));
    attempts.set(key, outcome);
    if (isPromise(outcome)) void outcome.then((thrown) => attempts.set(key, thrown));
    return outcome;
  }

  /** What the option `authorize` throws for a field. */
  denial(coordinate: string): MaybePromise<Thrown | undefined> {
    return this.attempt(coordinate, () => this.state.authorize(coordinate));
  }

  /** Throws the localized error for the issues of a field. */
  throwIssues(issues: IssueList, info: GraphQLResolveInfo): MaybePromise<never> {
    const coordinate = `${info.parentType.name}.${info.fieldName}`;
    const location = { coordinate, nodes: info.fieldNodes, path: () => responsePathAsArray(info.path) };
    return andThen(this.errors.errorFor(issues, location), (error) => {
      // An error that stands for many is thrown again and again, and belongs to the first of those calls.
      if (unannounced.has(error)) refusedCalls.set(error, info.path);
      announce(error, this.state.compiled.settings, this.state.context);
      throw error;
    });
  }
}
