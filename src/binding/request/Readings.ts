import { responsePathAsArray, type FieldNode, type GraphQLError, type GraphQLResolveInfo } from 'graphql';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import type { LocaleOverride } from '../../rules/model/model.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { rootParseSettings } from '../../rules/model/parseSettings.js';
import { validateInput, tooManyValues, type ValidateOptions } from '../../rules/walk/validateInput.js';
import { runCustomRules } from '../../rules/walk/customRules.js';
import type { Budget } from '../../rules/walk/IssueCollector.js';
import type { ValidationResult } from '../../rules/walk/ValidationResult.js';
import { Variables } from '../../rules/walk/Variables.js';
import { variablesOf } from '../document/executorValues.js';
import type { DefaultResolvers } from '../document/Operation.js';
import { revive } from '../schema/UnparsedInput.js';
import { withPatterns } from './Catalogs.js';
import { DIFFERS, KeptInput } from './KeptInput.js';
import { LocaleOverrides } from './LocaleOverrides.js';
import { Refusals, type Mistakes } from './Refusals.js';
import type { OperationState } from './OperationState.js';

/** Where a field's arguments stand in an operation. */
export interface ArgumentSite {
  readonly plan: InputObject;
  /** The field in the document, if its arguments may be needed again: for another row, event or caller. */
  readonly node: FieldNode | undefined;
  readonly localeOverride: LocaleOverride | undefined;
}

interface Entry {
  readonly site: ArgumentSite;
  readonly result: ValidationResult;
  readonly serve: ReturnType<KeptInput['keep']>;
  /** Set once a resolver has asked: the mistakes, with those of the custom rules. */
  verdict?: MaybePromise<Mistakes>;
}

function isAt({ site }: Entry, { plan, localeOverride }: ArgumentSite): boolean {
  return (
    site.plan === plan &&
    site.localeOverride?.locale === localeOverride?.locale &&
    site.localeOverride?.timeZone === localeOverride?.timeZone
  );
}

/** The arguments of one operation. Each is read once, by the operation's one state and within its budgets. */
export class Readings {
  localeOverrides: LocaleOverrides | undefined;
  /** What a plugin knows of the server. */
  defaults: (() => DefaultResolvers) | undefined;
  readonly budget: Budget;
  private errors: Refusals | undefined;
  private variables: { readonly coerced: object; readonly memo: Variables } | undefined;
  private kept: KeptInput | undefined;
  private entries: Map<FieldNode, Entry[]> | undefined;
  private cleaned: WeakSet<object> | undefined;
  private loading: Promise<unknown> | undefined;

  constructor(
    readonly request: OperationState,
    shared?: Budget,
  ) {
    const { values } = request.compiled.settings;
    this.budget = shared ?? { limit: values, left: values };
  }

  get refusals(): Refusals {
    return (this.errors ??= new Refusals(this.request));
  }

  get hasRefused(): boolean {
    return this.errors !== undefined && this.errors.byNode.size > 0;
  }

  /** The execution begins. What was read in another locale or zone than its own is read and checked again. */
  resume(context: unknown): void {
    if (this.request.resume(context)) this.entries = undefined;
  }

  /** An event of a subscription has its own pins and its own budgets. What has been read serves it too. */
  beginEvent({ path }: GraphQLResolveInfo): void {
    if (this.request.compiled.localeOverrides.size > 0) (this.localeOverrides ??= new LocaleOverrides()).restart(path);
    this.budget.left = this.budget.limit;
    this.errors = undefined;
    this.request.forgetValues();
  }

  /** Reads arguments and applies the built-in rules. It waits only for a pattern that a catalog has yet to bring. */
  check(
    site: ArgumentSite,
    args: Values,
    coerced: object,
    thorough?: ValidateOptions['thorough'],
  ): MaybePromise<ValidationResult> {
    // Each alias would else read as far as the pattern, only to start again.
    if (this.loading) return this.loading.then(() => this.check(site, args, coerced, thorough));
    if (this.variables?.coerced !== coerced) this.variables = { coerced, memo: new Variables(coerced) };
    const { request, budget } = this;
    const options = {
      scope: request,
      maxIssues: this.errors?.issuesLeft ?? request.compiled.settings.issues,
      budget,
      localeOverride: site.localeOverride,
      thorough,
      variables: this.variables.memo,
      adopt: revive,
      remakers: site.node && (this.kept ??= new KeptInput()).remakers,
    };
    const result = withPatterns(() => {
      const { left } = budget;
      try {
        return validateInput(site.plan, args, options);
      } catch (error) {
        // A walk that has to wait for a pattern begins again.
        budget.left = left;
        throw error;
      }
    });
    if (isPromise(result)) {
      const resume = (): void => (this.loading = undefined);
      this.loading = Promise.resolve(result).then(resume, resume);
    }
    return result;
  }

  /** Keeps what has been read, for the resolvers that will be given the same arguments. */
  hold(site: ArgumentSite, args: Values, result: ValidationResult): Entry | undefined {
    if (!site.node || !this.kept || this.budget.left < 0) return undefined;
    const entry = { site, result, serve: this.kept.keep(site.plan, args, result.value) };
    const entries = (this.entries ??= new Map<FieldNode, Entry[]>());
    entries.set(site.node, [entry, ...(entries.get(site.node) ?? []).filter((other) => !isAt(other, site))]);
    return entry;
  }

  /** Whether this field's arguments have been read ahead of its resolver. */
  holds(node: FieldNode | undefined): boolean {
    return this.entries?.has(node as FieldNode) ?? false;
  }

  /** The arguments as a resolver gets them, or a throw of the localized error. */
  bind(site: ArgumentSite, args: Values, context: unknown, info: GraphQLResolveInfo): MaybePromise<Values> {
    return andThen(this.request.overrides(), (overrides) => {
      const known = site.node && this.entries?.get(site.node)?.find((entry) => isAt(entry, site));
      // The early check knows nothing of a tenant's rules.
      const served = known && (known.verdict || !overrides) ? known.serve(args, !known.verdict) : DIFFERS;
      if (known && served !== DIFFERS) {
        const verdict = known.verdict ? this.again(known) : this.settle(known, context);
        return this.admit(served, verdict, info);
      }
      return andThen(this.check(site, args, variablesOf(info.variableValues).coerced, overrides), (result) => {
        if (!result.complete && result.issues.length === 0) {
          throw new Error(`An argument of ${site.plan.name} could not be read: a sibling that it names holds no code.`);
        }
        const entry = this.hold(site, args, result);
        return this.admit(result.value, entry ? this.settle(entry, context) : this.judge(result, context), info);
      });
    });
  }

  refuse(mistakes: Mistakes, { fieldNodes, path }: GraphQLResolveInfo): MaybePromise<never> {
    const place = { nodes: fieldNodes, path: () => responsePathAsArray(path) };
    return andThen(this.refusals.errorFor(mistakes, place), (error: GraphQLError) => {
      throw error;
    });
  }

  private judge(result: ValidationResult, context: unknown): MaybePromise<Mistakes> {
    const { issues, truncated, pending, complete } = result;
    if (pending.length === 0 || truncated) return result;
    const cleaned = complete ? undefined : (this.cleaned ??= new WeakSet());
    const found = runCustomRules(pending, this.request.compiled.settings.rules, context, cleaned);
    return andThen(found, (more) => ({ issues: [...issues, ...more], truncated }));
  }

  /** A rule that throws has given no verdict. A database that is down for one event must not fail all later ones. */
  private settle(entry: Entry, context: unknown): MaybePromise<Mistakes> {
    const verdict = (entry.verdict = this.judge(entry.result, context));
    if (isPromise(verdict)) verdict.then(undefined, () => this.entries?.delete(entry.site.node as FieldNode));
    return verdict;
  }

  /** The verdict for one more row, which may write out the digits of the arguments' exponents once more. */
  private again({ result, verdict = result }: Entry): MaybePromise<Mistakes> {
    if (result.addedDigits === 0 || (this.budget.left -= result.addedDigits) >= 0) return verdict;
    return { issues: [tooManyValues(this.budget, rootParseSettings(this.request))], truncated: true };
  }

  private admit(values: Values, verdict: MaybePromise<Mistakes>, info: GraphQLResolveInfo): MaybePromise<Values> {
    return andThen(verdict, (mistakes) => (mistakes.issues.length > 0 ? this.refuse(mistakes, info) : values));
  }
}
