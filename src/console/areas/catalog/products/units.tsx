import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { ChoiceField, FieldGrid, TextField, WholeField } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { ListTabs, NewButton } from '../list-parts.js';
import { pathOf, PRODUCT_TABS, UNITS } from '../places.js';
import {
  CatalogUnitCreateDocument,
  CatalogUnitDeleteDocument,
  CatalogUnitDocument,
  CatalogUnitListDocument,
  CatalogUnitUpdateDocument,
  type CatalogUnitValuesFragment,
} from './units.generated.js';

const PERIODS = { HOUR: 'Hour', DAY: 'Day', WEEK: 'Week', MONTH: 'Month', QUARTER: 'Quarter', YEAR: 'Year' };
const ROUNDINGS = { UP: 'Up', DOWN: 'Down', NEAREST: 'To the nearest' };
const BLANK: CatalogUnitValuesFragment = {
  name: '',
  quantityDimension: '',
  termDimension: null,
  decimalScale: 0,
  roundingMode: 'UP',
};

export function UnitList(): ReactNode {
  const list = useList({ sorts: ['NAME'] });
  const query = useData({ query: CatalogUnitListDocument, variables: list.variables });
  return (
    <>
      <PageHeader
        title="Units"
        description="What a price counts, and for what period."
        actions={<NewButton to={`${UNITS.to}/new`}>New unit</NewButton>}
      />
      <ListTabs tabs={PRODUCT_TABS} />
      <ConnectionList
        label="Units"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(UNITS, row)}
        empty={<EmptyState title="No units yet" description="Every price needs one, such as User/Month or Each." />}
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Counts', cell: ({ quantityDimension }) => quantityDimension },
          { header: 'Period', cell: ({ termDimension }) => termDimension && PERIODS[termDimension] },
          { header: 'Rounded', cell: ({ roundingMode }) => ROUNDINGS[roundingMode] },
          { header: 'Decimals', numeric: true, cell: ({ decimalScale }) => decimalScale },
        ]}
      />
    </>
  );
}

export function UnitForm(): ReactNode {
  return (
    <ItemEditor
      noun="unit"
      above={[UNITS]}
      blank={BLANK}
      fixed="name"
      nameOf={({ name }) => name}
      read={CatalogUnitDocument}
      create={CatalogUnitCreateDocument}
      update={CatalogUnitUpdateDocument}
      remove={CatalogUnitDeleteDocument}
    >
      {(_, isSaved) => (
        <FormSection title="Details">
          <FieldGrid>
            <TextField
              name="name"
              label="Name"
              required
              disabled={isSaved}
              description="Such as User/Month. It never changes."
            />
            <TextField name="quantityDimension" label="Counts" required description="Such as User." />
            <ChoiceField
              name="termDimension"
              label="Period"
              labels={PERIODS}
              none="None"
              description="Recurring prices need one."
            />
            <WholeField name="decimalScale" label="Decimals of a quantity" />
            <ChoiceField name="roundingMode" label="Rounded" labels={ROUNDINGS} />
          </FieldGrid>
        </FormSection>
      )}
    </ItemEditor>
  );
}
