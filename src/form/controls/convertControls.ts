// Carries controls' values from one form to another. The first form reads them with `readTexts`, and the second writes
// them with `convertControls`.
import { optionsOf } from '../../rules/model/parseSettings.js';
import type { InputObject, Path, RequestScope, Values } from '../../rules/model/plan.js';
import type { Reading } from '../../text/reading.js';
import { BUILT_IN } from '../compileForm.js';
import { parseAt, parsesAs } from '../leafValues.js';
import { publicTag } from '../locales/FormLocales.js';
import { isUnchecked, UNCHECKED } from '../locales/guardScalars.js';
import { mapLeaves, type LeafPosition } from '../mapLeaves.js';
import { normalizeBlanks } from './normalizeBlanks.js';
import { writeControl } from './writeControl.js';

/** What a form makes of one control's text. */
interface TextReading {
  /** The settings that the text is read by, as a text to compare. The zone is kept apart. */
  readonly settings: string;
  readonly timeZone: string | undefined;
  /** It is `undefined` if the form cannot read the text. */
  readonly value: unknown;
  readonly canonicalText: string | undefined;
  /** Whether the text could get a value through a change to another control, such as the currency's. */
  readonly awaitsSibling: boolean;
}

/** The readings by dotted path. */
export type TextReadings = ReadonlyMap<string, TextReading>;

/** Matches how ISO dates and times begin. */
const ISO = /^\d{4}-\d\d-\d\d|^\d\d:\d\d/;
/** Matches those that no locale takes for another calendar's year or for a time on a 12-hour clock. */
const CLEAR_ISO = /^(?:19|20|21)\d\d-\d\d-\d\d(?:T|$)|^(?:0\d|1[3-9]|2[0-3]):\d\d(?::\d\d)?$/;
const OFFSET = /(?:Z|[+-]\d\d:\d\d)$/;

/** Matches the codes of the refusals that are due to a currency or a time zone, and not to the text alone. */
const DUE_TO_SIBLING = /Currency$|TimeZone$|^(?:skipped|repeated)Time$/;
/** Matches the marks between digits, whose meaning depends on the locale. */
const INNER_MARK = /\p{Nd}[^\p{Nd}\s]\p{Nd}/u;

/** Visits each control that holds text for a localized scalar, an `Int` or a `Float`. */
function forEachText(
  args: Values,
  plan: InputObject,
  scope: RequestScope,
  visit: (text: string, position: LeafPosition) => void,
): void {
  mapLeaves(normalizeBlanks(args, plan, scope.settings.depth), plan, scope, (value, position) => {
    if (typeof value === 'string' && position.field.leaf?.localized) visit(value, position);
  });
}

function settingsAt(position: LeafPosition, scope: RequestScope): Pick<TextReading, 'settings' | 'timeZone'> {
  const { field, parseSettings } = position;
  const { locale, timeZone, ...options } = optionsOf(field, parseSettings, scope);
  return {
    settings: JSON.stringify([publicTag(locale), options]),
    // A scalar that the form was not given may go by the zone.
    timeZone: field.leaf?.scalar ? timeZone : (parseSettings.timeZone ?? scope.timeZone),
  };
}

/** Reads a control's text. Where the form cannot judge, it still reads text that has one meaning everywhere. */
function readText(text: string, position: LeafPosition, scope: RequestScope): Reading<unknown> {
  const { scalar, kind } = position.field.leaf ?? {};
  if (!scalar) return UNCHECKED;
  const reading = parseAt(text, scalar, position, scope);
  if (!isUnchecked(reading)) return reading;
  if (kind === 'decimal' || kind === 'number') return parseAt(text, BUILT_IN[kind], position, scope);
  return CLEAR_ISO.test(text) ? parseAt(text, scalar, position, scope, 'default') : reading;
}

export function readTexts(args: Values, plan: InputObject, scope: RequestScope): TextReadings {
  const readings = new Map<string, TextReading>();
  forEachText(args, plan, scope, (text, position) => {
    const reading = readText(text, position, scope);
    const value = reading.ok ? reading.value : undefined;
    const awaitsSibling = !reading.ok && position.field.isDependent && DUE_TO_SIBLING.test(reading.code);
    const canonicalText = value === undefined ? undefined : position.field.leaf?.scalar?.formatCanonical?.(value);
    readings.set(position.path.join('.'), { ...settingsAt(position, scope), value, canonicalText, awaitsSibling });
  });
  return readings;
}

function convertText(text: string, from: TextReading | undefined, position: LeafPosition, scope: RequestScope): string {
  const { field, parseSettings } = position;
  const scalar = field.leaf?.scalar;
  const { settings, timeZone } = settingsAt(position, scope);
  const isSameZone = timeZone === from?.timeZone;
  if (isSameZone && settings === from?.settings) return text;
  const reading = scalar ? parseAt(text, scalar, position, scope) : UNCHECKED;
  if (isUnchecked(reading) && CLEAR_ISO.test(text) && (isSameZone || !text.includes('T'))) return text;

  const { value, canonicalText = '' } = from ?? {};
  if (value === undefined) {
    // Text that had no value must not gain one, whether here, on the server, or once a sibling is corrected.
    if (from?.awaitsSibling && INNER_MARK.test(text) && !ISO.test(text)) return '';
    return reading.ok || (isUnchecked(reading) && /\p{N}/u.test(text)) ? '' : text;
  }
  if (scalar && !scalar.numeric && ISO.test(text)) {
    // Controls such as `type="date"` and `type="datetime-local"` can hold only ISO text, and no offset.
    const iso = scalar.format(value, { ...optionsOf(field, parseSettings, scope), dateStyle: 'ISO' });
    const kept = [text, iso.replace(OFFSET, '')].find((each) => parsesAs(each, value, scalar, position, scope));
    if (kept !== undefined) return kept;
  }
  // Other canonical text, such as a weight's `1.500`, could be misread by the locale.
  return (
    (scalar && writeControl(value, value, scalar, position, scope)) ?? (ISO.test(canonicalText) ? canonicalText : '')
  );
}

/** Sets the value at a path, and copies the objects and lists on the way unless they are among the `copies`. */
function withText(given: unknown, [key, ...rest]: Path, text: string, copies: Set<unknown>): unknown {
  if (key === undefined) return text;
  const isList = Array.isArray(given);
  // A single value can stand for a list of one.
  if (typeof key === 'number' && !isList) return withText(given, rest, text, copies);
  const copy = (copies.has(given) ? given : isList ? [...given] : { ...(given as Values) }) as Values;
  copies.add(copy);
  copy[key] = withText(copy[key], rest, text, copies);
  return copy;
}

/** Rewrites the texts that another form has read. Everything else keeps its value and its shape. */
export function convertControls(args: Values, readings: TextReadings, plan: InputObject, scope: RequestScope): Values {
  const copies = new Set<unknown>();
  let converted = args;
  forEachText(args, plan, scope, (text, position) => {
    const { path } = position;
    converted = withText(
      converted,
      path,
      convertText(text, readings.get(path.join('.')), position, scope),
      copies,
    ) as Values;
  });
  return converted;
}
