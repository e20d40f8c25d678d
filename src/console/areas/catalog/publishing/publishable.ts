import { OFFERINGS, PRODUCTS } from '../places.js';
import {
  CatalogOfferingPublicationsDocument,
  CatalogOfferingsPublishDocument,
  CatalogOfferingsUnpublishDocument,
  CatalogProductPublicationsDocument,
  CatalogProductsPublishDocument,
  CatalogProductsUnpublishDocument,
} from './publishing.generated.js';

export const PUBLISHABLE = {
  product: {
    place: PRODUCTS,
    codeLabel: 'SKU',
    list: CatalogProductPublicationsDocument,
    Publish: CatalogProductsPublishDocument,
    Unpublish: CatalogProductsUnpublishDocument,
  },
  offering: {
    place: OFFERINGS,
    codeLabel: 'Code',
    list: CatalogOfferingPublicationsDocument,
    Publish: CatalogOfferingsPublishDocument,
    Unpublish: CatalogOfferingsUnpublishDocument,
  },
};

export interface Publishable {
  noun: keyof typeof PUBLISHABLE;
  item: { code: string; name: string; status: string; publishStatus: string };
}
