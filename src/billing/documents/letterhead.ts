import type { Context } from '../../access/context.js';
import { BillingEntity } from '../../accounts/billing-entities/billing-entity.js';
import { brandOf, type Brand } from '../../documents/brand.js';
import { linesOf, type BusinessDocument } from '../../documents/document.js';
import { sellerShown } from '../../quotes/documents/quote-document.js';
import type { BillingParties } from '../invoices/parties.js';

export function letterhead(
  { seller, buyer }: BillingParties,
  role: string,
): Pick<BusinessDocument, 'issuer' | 'parties'> {
  const lines = linesOf(buyer.address, buyer.email, buyer.taxId && `Tax ID ${buyer.taxId}`);
  return { issuer: seller.legalName, parties: [sellerShown(seller), { role, name: buyer.name, lines }] };
}

export async function billingBrand({ rows }: Context, { parties }: { parties: BillingParties }): Promise<Brand> {
  return brandOf(await rows.one(BillingEntity, 'code', parties.seller.billingEntityCode));
}
