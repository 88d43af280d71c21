import type { LeafKind } from '../../rules/model/model.js';
import type { Scalar } from '../../rules/model/scalar.js';
import { numberScalar } from '../../rules/scalars/numberScalar.js';
import { canonicalOf } from '../../rules/scalars/numbers.js';
import { TRAITS } from '../../rules/scalars/traits.js';
import { readSpecified } from '../../rules/walk/readSpecified.js';
import { isSameEverywhere, plainText } from '../../text/number/canonical.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import { refuse, type Reading } from '../../text/reading.js';

const localizedNumber = numberScalar();

/**
 * Returns a scalar for an `Int` or a `Float` that is typed into a control. It parses the text as `LocalizedNumber`
 * does, and then checks the number as the server will, for example against the range of `Int`.
 */
function typedNumber(kind: 'int' | 'float', grouping: boolean): Scalar {
  const traits = TRAITS[kind] ?? {};
  const coerce = (sent: unknown): Reading<unknown> =>
    readSpecified(sent, { kind, name: kind, localized: false, isZoned: false, traits });
  return {
    ...traits,
    localizedOptions: localizedNumber.localizedOptions,
    parse(text, options) {
      const reading = localizedNumber.parse(text, options);
      return reading.ok ? coerce(reading.value) : reading;
    },
    parseCanonical: (text) => (plainText(text) === undefined ? refuse('invalidNumber') : coerce(Number(text))),
    parseOther: coerce,
    format: (value, options) => numberWriter({ ...options, grouping })(canonicalOf(value)),
    formatCanonical: canonicalOf,
    formatInFull: localizedNumber.format,
    numeric: { canonicalOutput: false, isUniversal: (text) => isSameEverywhere(text), addedDigits: () => 0 },
  };
}

/** The scalars for controls, by kind. An `Int` is not grouped, because it is often a year or a code. */
export const TYPED_NUMBERS: Partial<Record<LeafKind, Scalar>> = {
  int: typedNumber('int', false),
  float: typedNumber('float', true),
};
