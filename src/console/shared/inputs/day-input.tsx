import { DateInput, type DateInputProps } from '@mantine/dates';
import type { ReactNode } from 'react';
import { dayPattern, formatDayAs, parseDay } from '../format/dates.js';

/** Takes a day in the locale's notation, and gives `YYYY-MM-DD` or null. */
export function DayInput(props: DateInputProps): ReactNode {
  return (
    <DateInput
      allowDeselect
      valueFormat={dayPattern()}
      placeholder={dayPattern()}
      dateParser={(text) => parseDay(text) ?? null}
      monthLabelFormat={(day) => formatDayAs(day, { month: 'long', year: 'numeric' })}
      weekdayFormat={(day) => formatDayAs(day, { weekday: 'short' })}
      ariaLabels={{ previousMonth: 'Previous month', nextMonth: 'Next month' }}
      {...props}
    />
  );
}
