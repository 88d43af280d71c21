import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { chooseLocale, chooseTimeZone, type LocaleChoice } from '../../locale/chooseLocale.js';
import type { Identify, ReadingSettings, RequestScope } from '../../rules/model/plan.js';
import type { Clock } from '../../rules/model/scalar.js';
import { clockOf } from '../../rules/scalars/clock.js';
import { identifier } from '../../rules/walk/identifier.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { bundledLanguage, Catalogs } from './Catalogs.js';
import { compileDynamicRules, type RuleOverrides } from './compileDynamicRules.js';

/** What `authorize` threw. */
export interface Denial {
  readonly error: unknown;
}

/**
 * What one operation is read by. Each part is settled when it is first needed, and then holds for the early check,
 * every resolver and every event of a subscription.
 */
export class OperationState implements RequestScope {
  private isEntered = false;
  private zone: { readonly name: string | undefined } | undefined;
  private time: Clock | undefined;
  private opened: Catalogs | undefined;
  private identities: Identify | undefined;
  private rules: { overrides: MaybePromise<RuleOverrides | undefined> } | undefined;
  private verdicts: Map<string, MaybePromise<Denial | undefined>> | undefined;

  constructor(
    readonly compiled: CompiledSchema,
    /** The server's at first, and then the one that the resolvers are given, to which a wrapper may have added. */
    public context: unknown,
    private chosen?: LocaleChoice,
  ) {}

  get settings(): ReadingSettings {
    return this.compiled.settings;
  }

  settleLocale(): LocaleChoice {
    return (this.chosen ??= chooseLocale(this.compiled.settings, this.context));
  }

  /**
   * Takes the context of the execution's first resolver. A wrapper may have put the user into it since the early check,
   * which then read the text by a guess. Says whether that is so.
   */
  resume(context: unknown): boolean {
    const { chosen, zone } = this;
    this.context = context;
    if (!chosen && !zone) return false;
    const choice = chosen && chooseLocale(this.compiled.settings, context);
    const place = zone && { name: chooseTimeZone(this.compiled.settings, context) };
    if (JSON.stringify([choice, place]) === JSON.stringify([chosen, zone])) return false;
    [this.chosen, this.zone, this.time, this.opened] = [choice, place, undefined, undefined];
    return true;
  }

  /** The first resolver that needs the state brings the context that it goes by. */
  enter(context: unknown): void {
    if (!this.isEntered) this.context = context;
    this.isEntered = true;
  }

  get hasLocale(): boolean {
    return this.chosen !== undefined;
  }

  get locale(): string {
    return this.settleLocale().locale;
  }

  get unknownLocale(): string | undefined {
    return this.settleLocale().unknownLocale;
  }

  get language(): string {
    return this.settleLocale().language;
  }

  get timeZone(): string | undefined {
    return this.settleTimeZone();
  }

  settleTimeZone(): string | undefined {
    return (this.zone ??= { name: chooseTimeZone(this.compiled.settings, this.context) }).name;
  }

  get clock(): Clock {
    const { now, timeZone } = this.compiled.settings;
    return (this.time ??= clockOf(
      now,
      () => (typeof timeZone === 'function' ? timeZone(this.context) : timeZone) || 'UTC',
    ));
  }

  get catalogs(): Catalogs {
    return (this.opened ??= new Catalogs(this.compiled.settings, this.language, this.context));
  }

  get identify(): Identify {
    return (this.identities ??= identifier());
  }

  /** Lets go of the values that have been compared, which belong to one execution. */
  forgetValues(): void {
    this.identities = undefined;
  }

  pattern(key: string, locale: string): RegExp {
    return this.catalogs.pattern(key, locale);
  }

  /** The rules of `dynamicRules`. If they fail to load, they fail for every field. */
  overrides(): MaybePromise<RuleOverrides | undefined> {
    const { settings, plans } = this.compiled;
    if (!settings.dynamicRules) return undefined;
    if (!this.rules) {
      const loaded: NonNullable<OperationState['rules']> = (this.rules = { overrides: undefined });
      try {
        loaded.overrides = andThen(
          settings.dynamicRules(this.context),
          (rules) => (loaded.overrides = rules == null ? undefined : compileDynamicRules(rules, plans)),
        );
      } catch (error) {
        loaded.overrides = Promise.reject(error as Error);
      }
    }
    return this.rules.overrides;
  }

  /** Asks `authorize` about a field, once. */
  denial(coordinate: string): MaybePromise<Denial | undefined> {
    const { settings, guarded } = this.compiled;
    const field = settings.authorize && guarded.get(coordinate);
    if (!field) return undefined;
    const verdicts = (this.verdicts ??= new Map());
    const settle = (denial?: Denial): Denial | undefined => verdicts.set(coordinate, denial).get(coordinate);
    if (!verdicts.has(coordinate)) {
      try {
        const asked = settings.authorize?.(this.context, { coordinate, field });
        const passed = andThen(asked, () => settle());
        if (passed instanceof Promise)
          verdicts.set(
            coordinate,
            passed.catch((error: unknown) => settle({ error })),
          );
      } catch (error) {
        settle({ error });
      }
    }
    return verdicts.get(coordinate);
  }

  /** The tag for `Content-Language`. */
  messageLanguage(): MaybePromise<string> {
    const { settings } = this.compiled;
    try {
      return bundledLanguage(this.language) ?? this.catalogs.messageLanguage();
    } catch {
      // The fields that need the locale report why the application's function threw.
      const { defaultLocale } = settings;
      return bundledLanguage(defaultLocale) ?? new Catalogs(settings, defaultLocale, this.context).messageLanguage();
    }
  }
}
