import { Temporal } from 'temporal-polyfill';
import { createContext, type Services, type Work } from '../access/context.js';
import type { IsoDate } from '../pricing/index.js';

export function daysAfter(day: IsoDate, days: number): IsoDate {
  return Temporal.PlainDate.from(day).add({ days }).toString();
}

/** Lets the demo act on past days, all within one transaction. */
export class Timeline {
  constructor(
    private readonly services: Services,
    private readonly work: Work,
  ) {}

  /** The first day of a month, counted from this one. */
  month(offset: number): IsoDate {
    return Temporal.PlainDate.from(this.work.today).with({ day: 1 }).add({ months: offset }).toString();
  }

  daysAgo(days: number): IsoDate {
    return daysAfter(this.work.today, -days);
  }

  /** The context for one action. It has read nothing yet, and neither mails nor charges anyone. */
  on(day: IsoDate): Work {
    const { work, services } = this;
    const now = new Date(Math.min(Date.parse(`${day}T12:00:00Z`), Date.parse(work.now)));
    const site = { ...services.site, sendsMail: false, gateways: new Map() };
    return { ...createContext({ ...services, site, clock: () => now }, work, work.store), report: work.report };
  }
}
