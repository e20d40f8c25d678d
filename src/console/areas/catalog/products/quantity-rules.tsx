import type { ReactNode } from 'react';
import { CodesField } from '../editing/code-fields.js';
import { CheckField, DecimalField, FieldGrid } from '../editing/fields.js';

/** The fields that listed and dynamic options share. */
export function QuantityRules({ at = '' }: { at?: string }): ReactNode {
  return (
    <>
      <FieldGrid>
        <DecimalField name={`${at}defaultQuantity`} label="Default quantity" placeholder="1" />
        <DecimalField name={`${at}minQuantity`} label="Least quantity" />
        <DecimalField name={`${at}maxQuantity`} label="Greatest quantity" />
      </FieldGrid>
      <CheckField name={`${at}quantityEditable`} unset label="A quote may change the quantity" />
      <CheckField name={`${at}linkToBundleQuantity`} label="Multiplied by the bundle's quantity" />
      <CodesField of="tag" name={`${at}priceTagCodes`} label="Tags in this bundle" />
    </>
  );
}
