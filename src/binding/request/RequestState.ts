import { GraphQLError, type FieldNode, type GraphQLErrorOptions } from 'graphql';
import { chooseLocale, type LocaleChoice } from '../../locale/chooseLocale.js';
import { report, summaryOf, type Report } from '../../messages/report.js';
import type { Wording } from '../../messages/wording.js';
import { checkInput, type CheckOptions, type Outcome } from '../../rules/walk/checkInput.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { Finding, InputObject, Scope, Values } from '../../rules/model/plan.js';
import { today } from '../../rules/scalars/today.js';
import type { Temporal } from '../../text/temporal.js';
import type { Compiled } from '../Localizer.js';
import { Catalogs, withPatterns } from './Catalogs.js';
import { compileDynamicRules, type Overrides } from './compileDynamicRules.js';
import type { PinnedLocales } from './PinnedLocales.js';

/** The `extensions` of the error that clients get. */
export interface InputErrorExtensions extends Report {
  readonly code: 'BAD_USER_INPUT';
  /** The request's locale. */
  readonly locale: string;
}

export type Mistakes = Pick<Outcome, 'findings' | 'truncated'>;
type Checked = Map<FieldNode | undefined, { args: Values; pinned: string | undefined; outcome: MaybePromise<Outcome> }>;

/** What a subscription's events share. */
interface Memory {
  rules?: { overrides: MaybePromise<Overrides | undefined> };
  checked?: Map<InputObject, Checked>;
}

export type Place = Pick<GraphQLErrorOptions, 'nodes' | 'path'>;

/** Everything that belongs to one request. Each part is worked out when it is first needed. */
export class RequestState implements Scope {
  readonly locale: string;
  readonly unknownLocale: string | undefined;
  readonly language: string;
  /** Whether this is an event of a subscription whose arguments have passed. */
  isEvent = false;
  pins: PinnedLocales | undefined;
  private day: Temporal.PlainDate | undefined;
  private opened: Catalogs | undefined;
  private memory: Memory = {};
  private reported = 0;

  constructor(
    readonly compiled: Compiled,
    readonly context: unknown,
    choice: LocaleChoice = chooseLocale(compiled.settings, context),
  ) {
    this.locale = choice.locale;
    this.unknownLocale = choice.unknownLocale;
    this.language = choice.language;
  }

  continues(subscription: RequestState): void {
    this.isEvent = true;
    this.memory = subscription.memory;
  }

  readonly today = (): Temporal.PlainDate => (this.day ??= today(this.compiled.settings.now(), this.timeZone));

  get timeZone(): string {
    const { timeZone } = this.compiled.settings;
    return typeof timeZone === 'function' ? timeZone(this.context) || 'UTC' : timeZone;
  }

  get catalogs(): Catalogs {
    return (this.opened ??= new Catalogs(this.compiled.settings, this.language, this.context));
  }

  pattern(key: string, locale: string): RegExp {
    return this.catalogs.pattern(key, locale);
  }

  /** The rules of `dynamicRules`. If they fail to load, they fail for every field. */
  overrides(): MaybePromise<Overrides | undefined> {
    const { settings, plans } = this.compiled;
    if (!settings.dynamicRules) return undefined;
    if (!this.memory.rules) {
      const loaded: NonNullable<Memory['rules']> = { overrides: undefined };
      this.memory.rules = loaded;
      try {
        loaded.overrides = andThen(
          settings.dynamicRules(this.context),
          (rules) => (loaded.overrides = rules == null ? undefined : compileDynamicRules(rules, plans)),
        );
      } catch (error) {
        loaded.overrides = Promise.reject(error as Error);
      }
    }
    return this.memory.rules.overrides;
  }

  /** The arguments that were last checked by a plan, for each place in the document that uses it. */
  checked(plan: InputObject): Checked {
    const byPlan = (this.memory.checked ??= new Map());
    let byNode = byPlan.get(plan);
    if (!byNode) byPlan.set(plan, (byNode = new Map()));
    return byNode;
  }

  /** The limit is for the whole request, but every field that is refused says why. */
  private get issuesLeft(): number {
    return Math.max(1, this.compiled.settings.issues - this.reported);
  }

  check(
    plan: InputObject,
    args: Values,
    { coerced, only, overrides, pinned }: Pick<CheckOptions, 'coerced' | 'only' | 'overrides' | 'pinned'>,
  ): MaybePromise<Outcome> {
    const { settings } = this.compiled;
    const options = { scope: this, settings, maxIssues: this.issuesLeft, coerced, only, overrides, pinned };
    return withPatterns(() => checkInput(plan, args, options));
  }

  /** The error that clients get. */
  errorFor(mistakes: Mistakes, place: Place = {}): MaybePromise<GraphQLError> {
    const findings = mistakes.findings.slice(0, this.issuesLeft);
    this.reported += findings.length;
    const truncated = mistakes.truncated || findings.length < mistakes.findings.length;
    return andThen(this.catalogs.wording(), (wording) => this.worded(findings, truncated, wording, place));
  }

  worded(findings: readonly Finding[], truncated: boolean, wording: Wording, place: Place): GraphQLError {
    const mistakes = report(findings, truncated, wording, this);
    const extensions = { code: 'BAD_USER_INPUT', locale: this.locale, ...mistakes } satisfies InputErrorExtensions;
    return new GraphQLError(summaryOf(wording), { ...place, extensions });
  }
}
