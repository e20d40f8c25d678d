import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { CodeField } from '../editing/code-fields.js';
import { CheckField, ChoiceField, FieldGrid, LongTextField, TextField } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { STATUSES } from '../labels.js';
import { ListTabs, NewButton } from '../list-parts.js';
import { BOOKS, pathOf, PRICES, PRICING_TABS } from '../places.js';
import {
  CatalogPriceBookCreateDocument,
  CatalogPriceBookDeleteDocument,
  CatalogPriceBookDocument,
  CatalogPriceBookListDocument,
  CatalogPriceBookUpdateDocument,
  type CatalogPriceBookValuesFragment,
} from './price-books.generated.js';

const BLANK: CatalogPriceBookValuesFragment = {
  code: '',
  name: '',
  description: null,
  parentCode: null,
  public: false,
  status: 'ACTIVE',
};

export function PriceBookList(): ReactNode {
  const list = useList({ sorts: ['NAME', 'CODE'] });
  const query = useData({ query: CatalogPriceBookListDocument, variables: list.variables });
  return (
    <>
      <PageHeader
        title="Price books"
        description="Sets of prices, such as for resellers or a region."
        actions={<NewButton to={`${BOOKS.to}/new`}>New price book</NewButton>}
      />
      <ListTabs tabs={PRICING_TABS} />
      <ConnectionList
        label="Price books"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(BOOKS, row)}
        empty={<EmptyState title="No price books yet" />}
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Code', sort: 'CODE', cell: ({ code }) => code },
          { header: 'Falls back on', cell: ({ parent }) => parent?.name },
          { header: 'Storefront', cell: (book) => (book.public ? 'Public' : 'Private') },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
          {
            header: 'Prices',
            cell: ({ code, name }) => (
              <Anchor
                component={Link}
                to={`${PRICES.to}?book=${encodeURIComponent(code)}`}
                aria-label={`See prices of ${name}`}
              >
                See prices
              </Anchor>
            ),
          },
        ]}
      />
    </>
  );
}

export function PriceBookForm(): ReactNode {
  return (
    <ItemEditor
      noun="price book"
      above={[BOOKS]}
      blank={BLANK}
      fixed="code"
      nameOf={({ name }) => name}
      read={CatalogPriceBookDocument}
      create={CatalogPriceBookCreateDocument}
      update={CatalogPriceBookUpdateDocument}
      remove={CatalogPriceBookDeleteDocument}
    >
      {(_, isSaved) => (
        <FormSection title="Details">
          <FieldGrid columns={2}>
            <TextField name="name" label="Name" required />
            <TextField name="code" label="Code" required disabled={isSaved} description="It never changes." />
            <CodeField
              of="book"
              name="parentCode"
              label="Falls back on"
              description="For any price that this book lacks."
            />
            <ChoiceField name="status" label="Status" labels={STATUSES} />
          </FieldGrid>
          <LongTextField name="description" label="Description" />
          <CheckField
            name="public"
            label="Public"
            description="The storefront shows its prices for published products."
          />
        </FormSection>
      )}
    </ItemEditor>
  );
}
