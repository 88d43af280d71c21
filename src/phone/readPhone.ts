// Reads a phone number. libphonenumber-js knows the numbering plans, but it is forgiving: it picks a number out of other
// text and ignores separators. So we check the text's shape ourselves, and give it nothing but digits and a plus.
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/max';
import { cleanText } from '../text/cleanText.js';
import { refuse, type Reading, type Refusal } from '../text/reading.js';

/** Dashes, the Japanese long vowel mark, and the Arabic tatweel and decimal mark, which all serve as separators. */
const SEPARATORS = /[\p{Pd}\u2212\u30fc\uff70\u0640\u066b\u00b7\u30fb]/gu;
const JOINERS = /\u200c|\u200d|\u00ad/g;
/** The shape of one number. The plus may be in brackets or doubled, as in `(+49) 30` and the German `++49 30`. */
const NUMBER = /^[([]? ?(?:\+\+?)?[ ([]*\d[\d ()[\]./-]*$/;
/** A few last digits after a word or a dialling sign, as in `x12`, `ext. 12`, `(内線12)` and `#12`. */
const EXTENSION = /(?<=[\d)])[ ,;(]*(?:[\p{L}\p{M}]{1,12}[.:=]?|[#,;~*]) ?\d{1,5}[)#]?$/u;

/** The most digits that E.164 allows, with the calling code. */
const MOST_DIGITS = 15;
/** The most digits that one number can be dialled with, prefixes included. */
const MOST_DIALLED = 22;
const LONGEST_AREA_CODE = 5;
const LONGEST_LOCAL_NUMBER = 8;
/** The fewest digits that we take for a whole number when they stand beside others. */
const FEWEST_DIGITS = 7;

const dialled = (text: string): string => text.replace(/[^\d+]/g, '').replace('++', '+');

function validNumber(digits: string, country?: CountryCode): PhoneNumber | undefined {
  const number = parsePhoneNumberFromString(digits, country);
  return number?.isValid() ? number : undefined;
}

/**
 * Whether a second number, or another ending as in `030 123456/57`, follows a whole number. Where numbers vary in length,
 * as in Germany, all the digits together could pass for one.
 */
function hasSecondNumber(text: string, country: CountryCode | undefined): boolean {
  for (const { 0: separator, index } of text.matchAll(/\D+/g)) {
    const [head, tail] = [dialled(text.slice(0, index)), dialled(text.slice(index))];
    if (head.length > MOST_DIALLED) break;
    const startsAnew = separator.includes('/') || (tail.startsWith('0') && tail.length >= FEWEST_DIGITS);
    const first = startsAnew && head.length >= FEWEST_DIGITS ? validNumber(head, country) : undefined;
    if (first && first.nationalNumber.length > LONGEST_AREA_CODE) return true;
  }
  return false;
}

function whyInvalid(digits: string, country: CountryCode | undefined): Refusal {
  const length = validatePhoneNumberLength(digits, country);
  if (length === 'TOO_SHORT' || length === 'NOT_A_NUMBER') return refuse('phoneTooShort');
  return refuse(length === 'TOO_LONG' ? 'phoneTooLong' : 'noSuchPhone');
}

/** Refuses digits with no plus that are a valid number, but may well have been meant as another. */
function doubtAbout(digits: string, number: PhoneNumber): Refusal | undefined {
  // In Germany, `49 30 123456` is a number in Berlin that lacks its plus, or one in the area 04930 that lacks its zero.
  const international = digits.startsWith(number.countryCallingCode) ? validNumber(`+${digits}`) : undefined;
  if (international && international.number !== number.number) {
    return refuse('ambiguousNumber', {
      first: international.formatInternational(),
      second: number.formatInternational(),
    });
  }
  // Where numbers vary in length, the first digits of the local number `2345678` would be taken for an area code.
  const mayBeLocal =
    digits === number.nationalNumber &&
    digits.length <= LONGEST_LOCAL_NUMBER &&
    digits !== dialled(number.formatNational()) &&
    validNumber(`${number.number}0`) !== undefined;
  return mayBeLocal ? refuse('phoneTooShort') : undefined;
}

/** Reads one phone number as E.164 text. `countryCode` says where a number with no plus is dialled. */
export function readPhone(typed: string, countryCode: string | undefined): Reading<string> {
  const text = cleanText(typed, { normalize: true, trim: true }).replace(JOINERS, '').replace(SEPARATORS, '-');
  if (!NUMBER.test(text)) {
    const beforeExtension = text.replace(EXTENSION, '');
    const hasExtension = NUMBER.test(beforeExtension) && dialled(beforeExtension).length >= FEWEST_DIGITS;
    return refuse(hasExtension ? 'phoneExtension' : 'invalidPhone');
  }
  const digits = dialled(text);
  const hasPlus = digits.startsWith('+');
  const country = countryCode !== undefined && isSupportedCountry(countryCode) ? countryCode : undefined;
  if (!hasPlus && !country) return refuse('missingCountry', { prefix: '+' });
  if (hasSecondNumber(text, country)) return refuse('invalidPhone');
  if (digits.length > MOST_DIALLED) return refuse('phoneTooLong');

  // People write `00` for the plus even where another prefix is dialled, such as 011 in the United States.
  const number =
    validNumber(digits, country) ?? (digits.startsWith('00') ? validNumber(`+${digits.slice(2)}`) : undefined);
  if (!number) return whyInvalid(digits, country);
  if (number.number.length > MOST_DIGITS + 1) return refuse('phoneTooLong');
  return (hasPlus ? undefined : doubtAbout(digits, number)) ?? { ok: true, value: number.number };
}
