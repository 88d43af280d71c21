import type { Field, InputObject, RequestScope, Values } from '../../rules/model/plan.js';
import type { Scalar, ScalarOptions } from '../../rules/model/scalar.js';
import { optionsOf } from '../../rules/model/parseSettings.js';
import { exactDigits, parseAt, parsesAs } from '../leafValues.js';
import { isObject, jsonOf, mapLeaves, type LeafPosition } from '../mapLeaves.js';

/** What an empty control holds. A list stays null, since an empty one would be saved as empty. */
function blankOf({ object, nonNull }: Field, ancestors: readonly InputObject[]): unknown {
  if (nonNull.length > 1 || (object && ancestors.includes(object))) return null;
  if (!object) return '';
  return Object.fromEntries(object.fields.map((inner) => [inner.name, blankOf(inner, [...ancestors, object])]));
}

/** The input's fields. One that was not loaded is left out, since a blank would erase it. */
function pickInputFields(
  data: Values,
  object: InputObject,
  ancestors: readonly InputObject[],
  depthLeft: number,
): Values {
  const within = [...ancestors, object];
  function value(given: unknown, field: Field, level: number): unknown {
    if (given === null) return level === 0 ? blankOf(field, within) : field.object ? null : '';
    if (level < field.nonNull.length - 1) {
      return Array.isArray(given) ? given.map((item) => value(item, field, level + 1)) : given;
    }
    return field.object && isObject(given) && depthLeft > 0
      ? pickInputFields(given, field.object, within, depthLeft - 1)
      : given;
  }
  const loaded = object.fields.filter(({ name }) => Object.hasOwn(data, name));
  return Object.fromEntries(loaded.map((field) => [field.name, value(data[field.name], field, 0)]));
}

/** An amount has no symbol while a control beside it can change its currency. */
function withoutSymbol({ currency, ...options }: ScalarOptions): ScalarOptions {
  const usual = currency && new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions();
  return usual ? { ...options, minFractionDigits: options.minFractionDigits ?? usual.minimumFractionDigits } : options;
}

function controlText(loaded: unknown, scalar: Scalar, position: LeafPosition, scope: RequestScope): unknown {
  const { field, parseSettings } = position;
  const json = jsonOf(loaded);
  const digits = scalar.numeric && exactDigits(loaded);
  const isCanonical = digits !== undefined || typeof json !== 'string' || scalar.numeric?.canonicalOutput === true;
  const reading = parseAt(digits ?? json, scalar, position, scope, isCanonical ? 'default' : 'client');
  if (!reading.ok || parseSettings.unknownLocale !== undefined) return json;

  const options = optionsOf(field, parseSettings, scope);
  const hasChoice = field.model.localized.currencyField !== undefined;
  if (!isCanonical && !hasChoice) {
    // A long date is hard to edit, and ISO text is what `type="date"` takes. Any other text stays as it was written.
    if (!('dateStyle' in options) || scalar.parseCanonical?.(json, options).ok) return json;
  }
  // Canonical text keeps the zeros that its value has lost.
  const value = isCanonical && scalar.numeric ? (digits ?? json) : reading.value;
  const texts = [...(hasChoice ? [withoutSymbol(options)] : []), options].map((way) => scalar.format(value, way));
  return texts.find((text) => parsesAs(text, reading.value, scalar, position, scope)) ?? json;
}

/** Loaded data as values for controls, which are saved as the same data unless somebody changes them. */
export function fillControls(data: Values, plan: InputObject, scope: RequestScope): Values {
  return mapLeaves(pickInputFields(data, plan, [], scope.settings.depth), plan, scope, (value, position) => {
    const scalar = position.field.leaf?.scalar;
    return scalar && value !== '' ? controlText(value, scalar, position, scope) : value;
  });
}
