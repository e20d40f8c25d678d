import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { FieldGrid, LongTextField, TextField } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { ListTabs, NewButton } from '../list-parts.js';
import { FEATURES, pathOf, PRODUCT_TABS } from '../places.js';
import {
  CatalogFeatureCreateDocument,
  CatalogFeatureDeleteDocument,
  CatalogFeatureDocument,
  CatalogFeatureListDocument,
  CatalogFeatureUpdateDocument,
  type CatalogFeatureValuesFragment,
} from './features.generated.js';

const BLANK: CatalogFeatureValuesFragment = { code: '', name: '', description: null };

export function FeatureList(): ReactNode {
  const list = useList({ sorts: ['NAME', 'CODE'] });
  const query = useData({ query: CatalogFeatureListDocument, variables: list.variables });
  return (
    <>
      <PageHeader
        title="Features"
        description="Headings that group the options of a bundle."
        actions={<NewButton to={`${FEATURES.to}/new`}>New feature</NewButton>}
      />
      <ListTabs tabs={PRODUCT_TABS} />
      <ConnectionList
        label="Features"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(FEATURES, row)}
        empty={
          <EmptyState title="No features yet" description="Without them, a bundle shows its options as one list." />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Code', sort: 'CODE', cell: ({ code }) => code },
          { header: 'Description', cell: ({ description }) => description },
        ]}
      />
    </>
  );
}

export function FeatureForm(): ReactNode {
  return (
    <ItemEditor
      noun="feature"
      above={[FEATURES]}
      blank={BLANK}
      fixed="code"
      nameOf={({ name }) => name}
      read={CatalogFeatureDocument}
      create={CatalogFeatureCreateDocument}
      update={CatalogFeatureUpdateDocument}
      remove={CatalogFeatureDeleteDocument}
    >
      {(_, isSaved) => (
        <FormSection title="Details">
          <FieldGrid columns={2}>
            <TextField name="name" label="Name" required />
            <TextField name="code" label="Code" required disabled={isSaved} description="It never changes." />
          </FieldGrid>
          <LongTextField name="description" label="Description" />
        </FormSection>
      )}
    </ItemEditor>
  );
}
