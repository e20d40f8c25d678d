import { IconBox, IconFileImport, IconPackages, IconTag, IconWorldUpload } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { redirect, type RouteObject } from 'react-router';
import { screen, type Area } from '../../shared/area.js';

type Load = () => Promise<ComponentType>;
const reading = (path: string, load: Load): RouteObject => screen(`catalog/${path}`, 'catalog:read', load);
const writing = (path: string, load: Load): RouteObject => screen(`catalog/${path}`, 'catalog:write', load);
const leading = (path: string, to: string): RouteObject => ({ path, loader: () => redirect(to), element: null });

/** An item whose form is also its page, which those who may not edit see locked. */
const editor = (path: string, load: Load): RouteObject[] => [
  writing(`${path}/new`, load),
  reading(`${path}/:id`, load),
];

const productForm: Load = async () => (await import('./products/product-form.js')).ProductForm;
const offeringForm: Load = async () => (await import('./offerings/offering-form.js')).OfferingForm;
const rateForm: Load = async () => (await import('./offerings/rate-form.js')).RateForm;

export const area: Area = {
  nav: [
    { label: 'Products', to: '/catalog/products', icon: IconBox, permission: 'catalog:read' },
    { label: 'Pricing', to: '/catalog/pricing', icon: IconTag, permission: 'catalog:read' },
    { label: 'Offerings', to: '/catalog/offerings', icon: IconPackages, permission: 'catalog:read' },
    { label: 'Publishing', to: '/catalog/publishing', icon: IconWorldUpload, permission: 'catalog:read' },
    { label: 'Import', to: '/catalog/import', icon: IconFileImport, permission: 'catalog:write' },
  ],
  routes: [
    leading('catalog', '/catalog/products'),
    reading('products', async () => (await import('./products/product-list.js')).ProductList),
    writing('products/new', productForm),
    reading('products/:id', async () => (await import('./products/product-page.js')).ProductPage),
    writing('products/:id/edit', productForm),
    ...editor('products/:productId/prices', async () => (await import('./prices/price-form.js')).PriceForm),
    ...editor('products/:productId/options', async () => (await import('./products/option-form.js')).OptionForm),
    reading('products/features', async () => (await import('./products/features.js')).FeatureList),
    ...editor('products/features', async () => (await import('./products/features.js')).FeatureForm),
    reading('products/units', async () => (await import('./products/units.js')).UnitList),
    ...editor('products/units', async () => (await import('./products/units.js')).UnitForm),

    reading('pricing', async () => (await import('./prices/price-list.js')).PriceList),
    reading('pricing/books', async () => (await import('./pricing/price-books.js')).PriceBookList),
    ...editor('pricing/books', async () => (await import('./pricing/price-books.js')).PriceBookForm),
    reading('pricing/tags', async () => (await import('./pricing/tag-list.js')).TagList),
    ...editor('pricing/tags', async () => (await import('./pricing/tag-form.js')).TagForm),
    reading('pricing/relationships', async () => (await import('./pricing/relationship-list.js')).RelationshipList),
    ...editor('pricing/relationships', async () => (await import('./pricing/relationship-form.js')).RelationshipForm),

    reading('offerings', async () => (await import('./offerings/offering-list.js')).OfferingList),
    writing('offerings/new', offeringForm),
    reading('offerings/:id', async () => (await import('./offerings/offering-page.js')).OfferingPage),
    writing('offerings/:id/edit', offeringForm),
    // A rate has no lasting ID, and its code may be any text, so the query names it.
    reading('offerings/:id/rate', async () => (await import('./offerings/rate-page.js')).RatePage),
    writing('offerings/:id/rate/new', rateForm),
    writing('offerings/:id/rate/edit', rateForm),

    reading('publishing', async () => (await import('./publishing/publishing-page.js')).ProductPublishing),
    reading('publishing/offerings', async () => (await import('./publishing/publishing-page.js')).OfferingPublishing),
    writing('import', async () => (await import('./files/import-page.js')).ImportPage),
  ],
};
