import type { Work } from '../access/context.js';
import { Offering } from '../catalog/offerings/offering.js';
import { currentRates } from '../catalog/offerings/stage-rates.js';
import { publishedSource } from '../catalog/sources/published-source.js';
import { findRate } from '../catalog/sources/rate-inputs.js';
import { unattended } from '../contracts/unattended.js';
import type { OfferingRef, Path } from '../pricing/index.js';

/** Prices come from the published catalog, even for an owner. */
export function asShopper(work: Work): Work {
  const permissions = new Set([...work.caller.permissions].filter((each) => each !== 'catalog:read'));
  return { ...unattended(work), caller: { ...work.caller, permissions } };
}

/** Reports an offering or a rate that is not on the storefront today. */
export async function checkOnSale(work: Work, ref: OfferingRef, accountId: string, path: Path): Promise<void> {
  const { catalog, report } = work;
  const { offeringCode, rateCode } = ref;
  const onSale = await publishedSource(work).rates([offeringCode]);
  if (findRate(onSale, ref)) return;
  const offering = onSale.length > 0 && (await catalog.one(Offering, 'code', offeringCode));
  if (!offering) {
    report.error('INVALID_OFFERINGS', `No published offering "${offeringCode}" is on sale.`, [...path, 'offeringCode']);
    return;
  }
  const holder = (await currentRates(catalog, offering)).find(({ code }) => code === rateCode)?.accountId ?? accountId;
  const field = [...path, 'rateCode'];
  if (holder === accountId)
    report.error('INVALID_RATES', `"${offeringCode}" has no published rate "${rateCode}" that is on sale.`, field);
  else report.error('ACCOUNT_RATE_MISMATCH', `The rate "${rateCode}" is for another account.`, field);
}
