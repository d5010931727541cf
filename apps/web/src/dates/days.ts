const pad = (value: number): string => String(value).padStart(2, '0');

function dayOf(date: Date): string {
  return `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

/** The `LocalDate` that is some days from today, in the browser's time zone. */
export function inDays(days: number): string {
  const date = new Date();
  date.setDate(date.getDate() + days);
  return dayOf(date);
}

/** A `LocalDate` in few words, such as "Tomorrow" or "Apr 5". */
export function formatDay(day: string): string {
  const near = { [inDays(-1)]: 'Yesterday', [inDays(0)]: 'Today', [inDays(1)]: 'Tomorrow' }[day];
  // The day alone would be read as UTC, and be a day early in the west.
  const date = new Date(`${day}T12:00:00`);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  return near ?? date.toLocaleDateString(undefined, { year, month: 'short', day: 'numeric' });
}

/** A `DateTime` as its day and time. */
export function formatMoment(moment: string): string {
  const date = new Date(moment);
  return `${formatDay(dayOf(date))}, ${date.toLocaleTimeString(undefined, { hour: 'numeric', minute: '2-digit' })}`;
}
