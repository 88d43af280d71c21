import { refuse, type Refusal } from '../reading.js';
import { comesWith, hasClockWord, type Clock } from './clock.js';
import type { Conventions } from './conventions.js';
import type { ClockCode } from './timeCode.js';
import { DAY, HOUR, MINUTE, SECOND, type TimeOfDay } from './timeOfDay.js';
import { holds, nearestIn } from './words/periods.js';

/** The one or two times that a text can mean, the earlier first. */
export type Times = readonly TimeOfDay[];

/** What a written time means. Only beside a date can `latest` be 24:00 or more. */
export function settleClock(clock: Clock, conventions: Conventions, latest = DAY - 1): Times | Refusal<ClockCode> {
  const { hour, minute = 0, second = 0, nanosecond } = clock;
  const fault = faultInForm(clock, conventions);
  if (fault) return refuse(fault);
  const pastHour = minute * MINUTE + second * SECOND + nanosecond;
  if (minute > 59 || second > 59 || hour * HOUR + pastHour > latest) return refuse('noSuchTime');
  const hours = hoursOf(clock, conventions);
  return hours.length > 0 ? hours.map((each) => each * HOUR + pastHour) : refuse('wrongDayPeriod');
}

/** Whether, beside a date, the time may be in the night before that day or in the night after it. */
export function isInEitherNight({ hour, periods }: Clock, time: TimeOfDay): boolean {
  return time < 12 * HOUR && periods.some(({ eitherNight = 0 }) => holds(eitherNight, hour));
}

function faultInForm(clock: Clock, conventions: Conventions): ClockCode | undefined {
  const { hour, separator, periods } = clock;
  if (clock.malformed) return 'incompleteTime';
  const hasWords = periods.length > 0 || hasClockWord(clock);
  if (separator === '.' && !hasWords && !conventions.printsDot) {
    if (!conventions.acceptsDot) return 'invalidTime';
    // "04.03.25" is a date.
    if (clock.second !== undefined && hour > 0 && isOnDial(clock.minute)) return 'invalidTime';
  }
  if (!isOnDial(hour) || clock.hourDigits === 0) return undefined;
  if (conventions.countsFromDawn && hasLocalWord(clock)) return 'hoursFromDawn';
  const isBare = periods.length === 0 && !comesWith(clock, 'announcer') && !hasLeadingZero(clock);
  const isSpelledOut = separator === undefined || separator === 'word';
  return isBare && isSpelledOut && comesWith(clock, 'hourOrLength') ? 'vagueTime' : undefined;
}

function isOnDial(number = 0): boolean {
  return number >= 1 && number <= 12;
}

function hasLeadingZero({ hour, hourDigits }: Clock): boolean {
  return hourDigits === 2 && hour < 10;
}

/** English AM and PM, and the h of "14h30", come with the international clock. */
function hasLocalWord(clock: Clock): boolean {
  return clock.periods.some(({ english }) => !english) || (hasClockWord(clock) && !comesWith(clock, 'colon'));
}

function hoursOf(clock: Clock, { twelveHour }: Conventions): readonly number[] {
  const { hour, periods } = clock;
  if (comesWith(clock, 'thum') || comesWith(clock, 'mong')) return thaiHoursOf(clock);
  if (periods.length > 0) return hoursInPeriods(clock);
  return twelveHour && isOnDial(hour) && !isPadded(clock) ? halvesOf(hour) : [hour];
}

/** `HH:MM` is what `<input type="time">` sends, and no one writes a leading zero on the 12-hour clock. */
function isPadded(clock: Clock): boolean {
  const { hourDigits, separator } = clock;
  const isDigital = separator === 'word' ? comesWith(clock, 'colon') : separator !== undefined;
  return hasLeadingZero(clock) || (hourDigits === 2 && isDigital);
}

function halvesOf(hour: number): readonly number[] {
  return hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
}

function hoursInPeriods(clock: Clock): readonly number[] {
  const { hour, periods, separator } = clock;
  const halves = halvesOf(hour);
  const fits = periods.map((period) => {
    if (period.needsTwelve && hour !== 12) return [];
    const isDisputed = period.disputesTwelve === 'inSpeech' ? separator !== ':' : period.disputesTwelve !== undefined;
    return hour === 12 && isDisputed ? halves : nearestIn(period, halves);
  });
  const hours = halves.filter((half) => fits.every((fit) => fit.includes(half)));
  // Where a period leaves 12 open, 0 is still clear.
  return hour === 0 ? hours.slice(0, 1) : hours;
}

/** The six-hour clock counts the evening from 18:00, and in its older form the morning from 06:00. */
function thaiHoursOf(clock: Clock): readonly number[] {
  const { hour, periods } = clock;
  if (comesWith(clock, 'thum')) return hour >= 1 && hour <= 5 ? hoursInPeriods({ ...clock, hour: hour + 18 }) : [];
  if (hour < 1 || hour > 6) return periods.length > 0 ? hoursInPeriods(clock) : [hour];
  const hours = [hour === 6 ? 6 : hour + 6, hour + 12];
  return periods.reduce<readonly number[]>((left, period) => nearestIn(period, left), hours);
}
