// From a date field's text back to a `Date`. The text has no time zone and no fixed format, so both
// are learnt from how the field shows the saved date.

type Day = [year: number, month: number, day: number];

const localDay = (date: Date): Day => [date.getFullYear(), date.getMonth() + 1, date.getDate()];
const utcDay = (date: Date): Day => [
  date.getUTCFullYear(),
  date.getUTCMonth() + 1,
  date.getUTCDate(),
];
const sameDay = (a: Day | undefined, b: Day): boolean => String(a) === String(b);

/** The days that a text of three numbers may name, the likelier first. */
function daysIn(text: string): Day[] {
  const [, first = "", mark, second, third] = text.match(/^(\d+)([-./]) ?(\d+)\2 ?(\d+)$/) ?? [];
  const a = Number(first);
  const b = Number(second);
  const c = Number(third);
  if (first.length === 4) return [[a, b, c]];
  if (third?.length !== 4) return [];
  const monthFirst: Day = [c, a, b];
  const dayFirst: Day = [c, b, a];
  return mark === "/" ? [monthFirst, dayFirst] : [dayFirst, monthFirst];
}

/** `like` on another day, at the same time where that is possible. */
function moved(like: Date, [year, month, day]: Day, zones: (typeof localDay)[]): Date | undefined {
  const local = new Date(like);
  const utc = new Date(like);
  local.setFullYear(year, month - 1, day);
  utc.setUTCFullYear(year, month - 1, day);
  const noon = new Date(Date.UTC(year, month - 1, day, 12));
  return [zones.includes(localDay) ? local : utc, utc, noon].find((date) =>
    zones.every((dayOf) => sameDay([year, month, day], dayOf(date))),
  );
}

function onDay(days: Day[], like: Date, shown: string): Date | undefined {
  const zones = [localDay, utcDay];
  const shownDays = daysIn(shown);
  for (const [order, day] of days.entries()) {
    const fitting = zones.filter((dayOf) => sameDay(shownDays[order], dayOf(like)));
    const date = fitting.length > 0 && moved(like, day, fitting);
    if (date) return date;
  }
  // With nothing to go by, it has to be that day in both.
  return days.map((day) => moved(like, day, zones)).find(Boolean);
}

/** `shown` is the text that the field has for `like`. A text that is no date gives `like`. */
export function dateLike(text: string, like: Date, shown: string): Date {
  const days = daysIn(text);
  if (days.length > 0) return onDay(days, like, shown) ?? like;
  if (shown === String(like.getTime()) && /^-?\d+$/.test(text)) return new Date(Number(text));
  // The browser reads a time with no zone as local, but it may be cut from `toISOString()`.
  const isUtc = /T[\d:.]+$/.test(shown) && like.toJSON()?.startsWith(shown);
  const time = Date.parse(isUtc ? `${text}Z` : text);
  return Number.isNaN(time) ? like : new Date(time);
}
