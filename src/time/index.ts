export { formatDateTime, formatTime } from '../text/time/formatTime.js';
export type { FormatDateTimeOptions, FormatTimeOptions } from '../text/time/formatTime.js';
export { parseDateTime, parseTime } from '../text/time/parseTime.js';
export type { DateTimeCode, ParseDateTimeOptions, ParseTimeOptions, TimeCode } from '../text/time/parseTime.js';
export { localizedDateTime } from './localizedDateTime.js';
export { localizedTime } from './localizedTime.js';
