import { createContext, type Services, type Work } from '../access/context.js';
import { addDays, addMonths, type IsoDate } from '../pricing/index.js';

/** Lets the demo act on past days, all within one transaction. */
export class Timeline {
  constructor(
    private readonly services: Services,
    private readonly work: Work,
  ) {}

  /** The first day of a month, counted from this one. */
  month(offset: number): IsoDate {
    return addMonths(`${this.work.today.slice(0, 8)}01`, offset);
  }

  daysAgo(days: number): IsoDate {
    return addDays(this.work.today, -days);
  }

  /** The context for one action. It has read nothing yet, and neither mails nor charges anyone. */
  on(day: IsoDate): Work {
    const { work, services } = this;
    const now = new Date(Math.min(Date.parse(`${day}T12:00:00Z`), Date.parse(work.now)));
    const site = { ...services.site, sendsMail: false, gateways: new Map() };
    return { ...createContext({ ...services, site, clock: () => now }, work, work.store), report: work.report };
  }
}
