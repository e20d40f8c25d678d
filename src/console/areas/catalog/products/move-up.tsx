import { ActionIcon } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { Problems } from '../../../shared/layout/problems.js';
import type { ProductDetails } from './product-parts.js';
import { CatalogProductUpdateDocument } from './products.generated.js';

/** The order of a bundle's options is saved as their whole list. */
export function MoveUp({
  product,
  option,
}: {
  product: ProductDetails;
  option: ProductDetails['options'][number];
}): ReactNode {
  const move = useAction(CatalogProductUpdateDocument);
  const index = product.options.indexOf(option);
  if (index === 0) return <span />;
  const options = product.options
    .filter((other) => other !== option)
    .toSpliced(index - 1, 0, option)
    .map((each) => ({ ...each, id: undefined, product: undefined }));
  return (
    <>
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        aria-label={`Move ${option.name ?? option.product.name} up`}
        loading={move.running}
        onClick={() => void move.run({ id: product.id, expectedVersion: product.version, input: { options } })}
      >
        <IconArrowUp size={16} aria-hidden />
      </ActionIcon>
      <Problems problems={move.problems} />
    </>
  );
}
