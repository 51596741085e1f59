/** Whether the day or the month comes first in a date that ends with the year. */
export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const ISO = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d([.,]\d+)?Z?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T _](\d\d)(\d\d)(\d\d)/i;
const YEAR_LAST = /^(\d\d?)([./-])(\d\d?)\2(\d{4})(?!\d)/;
const DATE_AND_TIME =
  /^(?<date>.{6,30}?)(?:T|,? {1,3}|_)(?<hour>\d\d?)(?<rest>:\d\d(?::\d\d(?:[.,]\d+)?)?)(?: ?(?<half>[AP])\.?M\.?)? ?(?<zone>.*)$/i;

/** The order that a date with the year last has, or `'either'`. With day and month equal it has none. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [first, second] = [Number(match[1]), Number(match[3])];
  return first === second ? undefined : first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

function pad(field: string | number): string {
  return String(field).padStart(2, '0');
}

function isoDate(date: string, order: DateOrder | undefined): string | undefined {
  if (/^\d{4}-\d{3}$/.test(date)) return date;
  const words = date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').split(/[ ,./-]+/);
  if (words.length !== 3) return undefined;
  const name = words.find((word) => /^[a-z]{3,}$/i.test(word));
  const named = name && 1 + MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));
  const numbers = words.filter((word) => word !== name);
  const isYearFirst = numbers[0].length === 4;
  const [year, ...rest] = isYearFirst ? numbers : [numbers[numbers.length - 1], ...numbers.slice(0, -1)];
  if (!/^\d{4}$/.test(year) || rest.some((word) => !/^\d\d?$/.test(word)) || named === 0) return undefined;
  if (named) return `${year}-${pad(named)}-${pad(rest[0])}`;
  const isDayFirst = !isYearFirst && order === 'dmy';
  if (!isYearFirst && !YEAR_LAST.test(date)) return undefined;
  return [year, ...(isDayFirst ? rest.reverse() : rest).map(pad)].join('-');
}

/** A date and time as ISO 8601. What is not understood comes back as it was. */
export function toIso(text: string, order: DateOrder | undefined): string {
  if (ISO.test(text)) return text;
  const groups = DATE_AND_TIME.exec(text.replace(COMPACT, '$1-$2-$3T$4:$5:$6'))?.groups;
  const date = groups && isoDate(groups.date, order);
  if (!groups || !date) return text;
  const { half, rest } = groups;
  const hour = Number(groups.hour);
  if (half && (hour < 1 || hour > 12)) return text;
  const hourOfDay = half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const zone = groups.zone
    .replace('\u2212', '-')
    .replace(/^(UTC?|GMT)$/i, ' UTC')
    .replace(/^(UTC|GMT) ?(?=[+-])/i, '')
    .replace(/^([+-])(\d)(?=:|$)/, (_, sign: string, hours: string) => sign + pad(hours));
  return `${date}T${pad(hourOfDay)}${rest}${/^\d/.test(zone) ? ' ' : ''}${zone}`;
}
