import { lazy } from '../../../model/lazy.ts';

const withDay = lazy(() => new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' }));
const timeOnly = lazy(() => new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }));

export function when(moment: number | string): string {
  const date = new Date(moment);
  if (Number.isNaN(date.getTime())) return '';
  return date.toDateString() === new Date().toDateString()
    ? `Today, ${timeOnly().format(date)}`
    : withDay().format(date);
}
