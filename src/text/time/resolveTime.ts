import { refuse, type Refusal } from '../reading.js';
import { comesWith, hasClockWord, type WrittenTime } from './writtenTime.js';
import type { TimeConventions } from './conventions.js';
import type { CommonTimeCode } from './timeCode.js';
import { DAY, HOUR, MINUTE, SECOND, type TimeOfDay } from './timeOfDay.js';
import { holds, nearestIn } from './words/periods.js';

/** The one or two times that a text can mean, with the earlier one first. */
export type PossibleTimes = readonly TimeOfDay[];

/**
 * Checks a written time, and returns the times of day that it can mean. `latest` is 24:00 or more only if the text has
 * a date too.
 */
export function resolveTime(
  writtenTime: WrittenTime,
  conventions: TimeConventions,
  latest = DAY - 1,
): PossibleTimes | Refusal<CommonTimeCode> {
  const { hour, minute = 0, second = 0, nanosecond } = writtenTime;
  const error = formError(writtenTime, conventions);
  if (error) return refuse(error);
  const pastHour = minute * MINUTE + second * SECOND + nanosecond;
  if (minute > 59 || second > 59 || hour * HOUR + pastHour > latest) return refuse('noSuchTime');
  const hours = hoursOf(writtenTime, conventions);
  return hours.length > 0 ? hours.map((each) => each * HOUR + pastHour) : refuse('wrongDayPeriod');
}

/**
 * Whether a time beside a date could lie in the night before that day as well as in the night after it, as "March 4 at
 * midnight" could.
 */
export function isInEitherNight({ hour, periods }: WrittenTime, time: TimeOfDay): boolean {
  return time < 12 * HOUR && periods.some(({ eitherNight = 0 }) => holds(eitherNight, hour));
}

function formError(writtenTime: WrittenTime, conventions: TimeConventions): CommonTimeCode | undefined {
  const { hour, separator, periods } = writtenTime;
  if (writtenTime.malformed) return 'incompleteTime';
  if (writtenTime.isCount) return 'vagueTime';
  const hasWords = periods.length > 0 || hasClockWord(writtenTime);
  if (separator === '.' && !hasWords && !conventions.printsDot) {
    // Where the dot is not customary, only an hour after 12 shows that "16.45" is a time.
    if (!conventions.acceptsDot && (hour < 13 || hour > 23)) return 'invalidTime';
    // "04.03.25" is a date.
    if (writtenTime.second !== undefined && hour > 0 && isFromOneToTwelve(writtenTime.minute)) return 'invalidTime';
  }
  if (!isFromOneToTwelve(hour) || writtenTime.hourDigits === 0) return undefined;
  if (conventions.countsFromDawn && hasLocalWord(writtenTime)) return 'hoursFromDawn';
  const isBare = periods.length === 0 && !comesWith(writtenTime, 'beforeHour') && !hasLeadingZero(writtenTime);
  const isSpelledOut = separator === undefined || separator === 'word';
  return isBare && isSpelledOut && comesWith(writtenTime, 'hourOrLength') ? 'vagueTime' : undefined;
}

function isFromOneToTwelve(number = 0): boolean {
  return number >= 1 && number <= 12;
}

function hasLeadingZero({ hour, hourDigits }: WrittenTime): boolean {
  return hourDigits === 2 && hour < 10;
}

/**
 * Whether the time has a word of the locale's own. English AM and PM and the h of "14h30" do not count, because those
 * who write them use the international clock.
 */
function hasLocalWord(writtenTime: WrittenTime): boolean {
  return (
    writtenTime.periods.some(({ english }) => !english) ||
    (hasClockWord(writtenTime) && !comesWith(writtenTime, 'colon'))
  );
}

function hoursOf(writtenTime: WrittenTime, { twelveHour }: TimeConventions): readonly number[] {
  const { hour, periods } = writtenTime;
  if (comesWith(writtenTime, 'thum') || comesWith(writtenTime, 'mong')) return thaiHoursOf(writtenTime);
  if (periods.length > 0) return hoursInPeriods(writtenTime);
  return twelveHour && isFromOneToTwelve(hour) && !isPadded(writtenTime) ? amAndPmHours(hour) : [hour];
}

/**
 * Whether the digits show that the 24-hour clock is meant. `<input type="time">` sends `HH:MM`, and nobody writes a
 * leading zero on the 12-hour clock.
 */
function isPadded(writtenTime: WrittenTime): boolean {
  const { hourDigits, separator } = writtenTime;
  // A number pad gives "1045" for the evening too, unlike the military "1045 hrs".
  if (separator === 'none' && writtenTime.words.length === 0) return hasLeadingZero(writtenTime);
  const isDigital = separator === 'word' ? comesWith(writtenTime, 'colon') : separator !== undefined;
  return hasLeadingZero(writtenTime) || (hourDigits === 2 && isDigital);
}

function amAndPmHours(hour: number): readonly number[] {
  return hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
}

function hoursInPeriods(writtenTime: WrittenTime): readonly number[] {
  const { hour, periods, separator } = writtenTime;
  const halves = amAndPmHours(hour);
  const fits = periods.map((period) => {
    if (period.needsTwelve && hour !== 12) return [];
    const isDisputed = period.disputesTwelve === 'inSpeech' ? separator !== ':' : period.disputesTwelve !== undefined;
    return hour === 12 && isDisputed ? halves : nearestIn(period, halves);
  });
  const hours = halves.filter((half) => fits.every((fit) => fit.includes(half)));
  // A period may leave 12 ambiguous, but the hour 0 is still clear.
  return hour === 0 ? hours.slice(0, 1) : hours;
}

/**
 * Returns the hours that a time on the Thai six-hour clock can mean. That clock counts the evening from 18:00, and in
 * its older form the morning from 06:00.
 */
function thaiHoursOf(writtenTime: WrittenTime): readonly number[] {
  const { hour, periods } = writtenTime;
  if (comesWith(writtenTime, 'thum'))
    return hour >= 1 && hour <= 5 ? hoursInPeriods({ ...writtenTime, hour: hour + 18 }) : [];
  if (hour < 1 || hour > 6) return periods.length > 0 ? hoursInPeriods(writtenTime) : [hour];
  const hours = [hour === 6 ? 6 : hour + 6, hour + 12];
  return periods.reduce<readonly number[]>((left, period) => nearestIn(period, left), hours);
}
