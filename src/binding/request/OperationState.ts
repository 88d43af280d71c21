import type { i18n as I18next } from 'i18next';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { chooseCurrency, chooseLocale, chooseTimeZone, type LocaleChoice } from '../../locale/chooseLocale.js';
import type { RuleOverrides } from '../../rules/model/plan.js';
import type { Clock } from '../../rules/model/scalar.js';
import { clockOf } from '../../rules/scalars/clock.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { DefaultResolvers } from '../document/Operation.js';
import { warnIfUnserved } from '../schema/schemaLocale.js';
import type { DynamicRules } from '../options.js';
import { compileDynamicRules } from '../schema/compileDynamicRules.js';

/**
 * Holds the locale, time zone, clock and tenant's rules of one operation. Each part is settled when it is first needed,
 * and then holds for the early check, every resolver and every event of a subscription. Only results are kept here. If
 * one of the application's functions throws, the `Execution` remembers the error instead, so that a later event asks
 * again.
 */
export class OperationState {
  /** The server's own default resolvers, if a plugin knows them. */
  defaultResolvers: (() => DefaultResolvers) | undefined;
  /** The tenant's rules, once `loadRules` has finished. */
  ruleOverrides: RuleOverrides | undefined;
  /** What `dynamicRules` has returned, for plans other than the schema's own. */
  tenantRules: { readonly given: DynamicRules | null | undefined } | undefined;
  private isContextFixed = false;
  private money: { readonly currency: string | undefined } | undefined;
  private zone: { readonly name: string | undefined } | undefined;
  private frozenClock: Clock | undefined;
  private loadedI18n: { readonly instance: I18next | undefined } | undefined;
  private authorized: Set<string> | undefined;

  constructor(
    readonly compiled: CompiledSchema,
    /** At first the server's context, and then the one that resolvers are given, to which a wrapper may have added. */
    public context: unknown,
    private choice?: LocaleChoice,
  ) {}

  /** Makes this state read in another locale or zone than a request's, with that request's clock, currency and catalogs. */
  inheriting(request: OperationState, zone: { readonly name: string | undefined } | undefined): this {
    this.zone = zone ?? request.zone;
    this.money = request.money;
    this.loadedI18n = request.loadedI18n;
    this.frozenClock = request.clock;
    return this;
  }

  settleLocale(): LocaleChoice {
    return (this.choice ??= warnIfUnserved(chooseLocale(this.compiled.settings, this.context)));
  }

  settleTimeZone(): string | undefined {
    return (this.zone ??= { name: chooseTimeZone(this.compiled.settings, this.context) }).name;
  }

  settleCurrency(): string | undefined {
    return (this.money ??= { currency: chooseCurrency(this.compiled.settings, this.context) }).currency;
  }

  /**
   * Takes the context of the execution's first resolver. A wrapper may have put the user into it since the early check.
   * Says whether the locale or the zone has changed, which means that the early check read the text by a wrong guess.
   */
  resume(context: unknown): boolean {
    const before = [this.choice, this.zone, this.money];
    this.context = context;
    if (!this.choice && !this.zone) return false;
    this.choice &&= chooseLocale(this.compiled.settings, context);
    this.money &&= { currency: chooseCurrency(this.compiled.settings, context) };
    this.zone &&= { name: chooseTimeZone(this.compiled.settings, context) };
    if (JSON.stringify([this.choice, this.zone, this.money]) === JSON.stringify(before)) return false;
    this.frozenClock = this.loadedI18n = undefined;
    return true;
  }

  /** Takes the context of the first resolver that needs the state, and ignores those of later ones. */
  fixContext(context: unknown): void {
    if (!this.isContextFixed) this.context = context;
    this.isContextFixed = true;
  }

  get clock(): Clock {
    const { now, timeZone } = this.compiled.settings;
    const zoneOfToday = (): string => (typeof timeZone === 'function' ? timeZone(this.context) : timeZone) || 'UTC';
    return (this.frozenClock ??= clockOf(now, zoneOfToday));
  }

  /** The application's i18next instance, from the option `i18n`. */
  i18n(): MaybePromise<I18next | undefined> {
    const { i18n } = this.compiled.settings;
    if (this.loadedI18n) return this.loadedI18n.instance;
    const given = (typeof i18n === 'function' ? i18n(this.context) : i18n) as MaybePromise<I18next | null | undefined>;
    return andThen(given, (own) => (this.loadedI18n = { instance: own ?? undefined }).instance);
  }

  /** Asks the option `dynamicRules` for the tenant's rules, unless it has answered before. */
  loadRules(): MaybePromise<void> {
    const { settings, plans } = this.compiled;
    if (this.tenantRules) return;
    return andThen(settings.dynamicRules?.(this.context), (rules) => {
      this.ruleOverrides = rules == null ? undefined : compileDynamicRules(rules, plans);
      this.tenantRules = { given: rules };
    });
  }

  /** Asks the option `authorize` about a field, unless it has let that field through before. */
  authorize(coordinate: string): MaybePromise<unknown> {
    const field = this.compiled.guardedFields.get(coordinate);
    if (!field || this.authorized?.has(coordinate)) return;
    const asked = this.compiled.settings.authorize?.(this.context, { coordinate, field });
    return andThen(asked, () => (this.authorized ??= new Set()).add(coordinate));
  }
}
