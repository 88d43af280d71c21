import type { DescribedLocalized, Inherited, InputDescription, ObjectDescription } from '../messages/description.js';
import { compilePlans, type Plans } from '../rules/compile/compilePlans.js';
import { compileRules } from '../rules/compile/compileRules.js';
import { compileOnlyArgument } from '../rules/compile/onlyArgument.js';
import { cleansText } from '../rules/model/cleaning.js';
import type { InputModel, LeafKind, ObjectModel } from '../rules/model/model.js';
import { SEVERAL_LOCALES } from '../rules/model/parseSettings.js';
import type { Format, InputObject } from '../rules/model/plan.js';
import type { LocalizedScalar, Scalar } from '../rules/model/scalar.js';
import { dateScalar } from '../rules/scalars/dateScalar.js';
import { decimalScalar } from '../rules/scalars/decimalScalar.js';
import { numberScalar } from '../rules/scalars/numberScalar.js';
import { Digits } from '../rules/scalars/numbers.js';
import { FORMATS } from '../rules/table/formats.js';
import { codeFormats } from '../rules/table/isoCodes.js';
import { unpackDay } from '../text/date/day.js';
import { dayKey } from '../text/date/isoDate.js';
import { TYPED_NUMBERS } from './controls/typedNumbers.js';
import { isoCodesOf } from './isoCodesOf.js';
import { inheritedBy } from './inheritedBy.js';
import { publicTag, type FormLocales } from './locales/FormLocales.js';
import { guardDates, guardNumbers, guardOwnScalar } from './locales/guardScalars.js';
import { usesOf } from './usesOf.js';

export interface FormPlan {
  /** The argument list that the form validates. */
  readonly plan: InputObject;
  /** The type of the only argument, if the form is for an input type and not for a field. */
  readonly type: InputObject | undefined;
}

/** The options of `createForm` that decide how a form parses and validates its values. */
export interface CompileOptions {
  /**
   * Set this if the values come from HTML controls and are not yet GraphQL variables. The form then turns blank
   * controls into null, parses the text of `Int` and `Float` fields, and returns the `variables` to send.
   *
   * @example
   * ```ts
   * const form = createForm(description, 'OrderInput', { controls: true });
   * const result = form.check({ quantity: '3', note: '' });
   * if (result.ok) send(result.variables); // { quantity: 3, note: null }
   * ```
   */
  readonly controls?: boolean;
  /**
   * The application's localized scalars by name, as the server's option `scalars` has them. The form does not check the
   * values of a scalar that is missing here, and leaves them to the server.
   *
   * @example
   * ```ts
   * import { localizedTime } from 'graphql-localized-input/time';
   *
   * createForm(description, 'BookingInput', { scalars: { LocalizedTime: localizedTime } });
   * ```
   */
  readonly scalars?: Readonly<Record<string, LocalizedScalar>>;
  /**
   * The application's text formats by name, as the server's option `formats` has them. The form does not check a format
   * that is missing here, and leaves it to the server.
   *
   * @example
   * ```ts
   * createForm(description, 'OrderInput', { formats: { sku: (text) => /^[A-Z]{3}-\d+$/.test(text) } });
   * ```
   */
  readonly formats?: Readonly<Record<string, Format>>;
}

/** The built-in scalars with lightweight values, so that a browser loads neither decimal.js nor Temporal. */
export const BUILT_IN = {
  decimal: decimalScalar((text) => new Digits(text)),
  number: numberScalar(),
  date: dateScalar(unpackDay, dayKey),
};

/** Replaces a locale that `@localized` names with the tag under which the form's data for it is found. */
function withFormLocale<Options extends Inherited>(localized: Options, locales: FormLocales): Options {
  const { specialLocale, locale } = localized as DescribedLocalized;
  if (specialLocale && specialLocale !== SEVERAL_LOCALES) return { ...localized, locale: specialLocale };
  // No runtime has data for `SEVERAL_LOCALES`, so the form reads only what means the same in all, and leaves the rest.
  const tag = specialLocale ?? locale;
  return tag ? { ...localized, locale: locales.tagFor(tag) } : localized;
}

/** Returns the model that an object's plan is compiled from. Its defaults are canonical text. */
function modelOf(object: ObjectDescription, locales: FormLocales): ObjectModel {
  const fields = object.fields.map((field) => ({
    ...field,
    ...field.full,
    localized: withFormLocale(field.full?.localized ?? field.localized, locales),
    defaultValue: field.canonicalDefault,
  }));
  return { ...object, ...object.full, fields };
}

/** Gives an application's format the locale's real tag. `parent` stays a getter, since it is read only on demand. */
function withPublicLocale(format: Format): Format {
  return (text, constraint, info) =>
    format(text, constraint, {
      locale: publicTag(info.locale),
      country: info.country,
      get parent() {
        return info.parent;
      },
    });
}

function plansOf(description: InputDescription, options: CompileOptions, locales: FormLocales): Plans {
  const { controls, scalars = {}, formats = {} } = options;
  const byKind: Partial<Record<LeafKind, Scalar>> = {
    decimal: guardNumbers(BUILT_IN.decimal, locales),
    number: guardNumbers(BUILT_IN.number, locales),
    date: guardDates(BUILT_IN.date, locales),
    // These have no guard, because the server takes only a JSON number for them and so cannot read their text.
    ...(controls && TYPED_NUMBERS),
  };
  const scalarOf = (name: string): Scalar | undefined =>
    scalars[name] ? guardOwnScalar(scalars[name], locales) : byKind[description.types[name]?.kind as LeafKind];
  const own = [...description.ownFormats, ...Object.keys(formats)];
  const byName = new Map<string, Format | null>([
    ...Object.entries({ ...FORMATS, ...codeFormats(isoCodesOf(description)) }),
    ...own.map((name) => [name, formats[name] ? withPublicLocale(formats[name]) : null] as const),
  ]);
  const entries = (types: InputDescription['types']): [string, unknown][] =>
    Object.entries(types).map(([name, type]) => [name, type.kind === 'object' ? modelOf(type, locales) : type]);
  const model = {
    types: Object.fromEntries(entries(description.types)),
    arguments: Object.fromEntries(entries(description.arguments)),
  };
  return compilePlans(
    model as InputModel,
    (target, constraints) => compileRules(target, constraints, { byName, own }),
    { leaf: (name) => ({ scalar: scalarOf(name) }), cleansStrings: cleansText(description.text) },
  );
}

/** Compiles the plan for a field's arguments (`Mutation.createOrder`) or for an input type (`OrderInput`). */
export function compileForm(
  description: InputDescription,
  coordinate: string,
  options: CompileOptions,
  locales: FormLocales,
): FormPlan {
  const plans = plansOf(description, options, locales);
  const plan = plans.arguments.get(coordinate);
  if (plan) return { plan, type: undefined };
  const [type, described] = [plans.types.get(coordinate), description.types[coordinate]];
  if (!type || !('fields' in type) || described?.kind !== 'object') {
    throw new RangeError(`The description has no "${coordinate}". Name a field with arguments, or an input type.`);
  }
  const uses = usesOf(plans.arguments.values()).get(type) ?? [];
  const localized = inheritedBy(uses, withFormLocale(described.localized ?? {}, locales));
  return { plan: compileOnlyArgument(coordinate, localized, plans), type };
}
