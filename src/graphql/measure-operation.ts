import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, REQUEST_LIMITS } from './limits.js';

/** The length assumed for a list that is not paged, such as a product's prices. */
const ASSUMED_LIST_LENGTH = 3;

export interface Measure {
  depth: number;
  aliases: number;
  /** About how many values the response holds, plus the stated cost of expensive fields. */
  cost: number;
}

const NOTHING: Measure = { depth: 0, aliases: 0, cost: 0 };

/** Sizes up an operation, valid or not, without running it. Each fragment is measured once, however often it is spread. */
export function measureOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Record<string, unknown>,
): Measure {
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const defaults = (operation.variableDefinitions ?? []).map(
    ({ variable, defaultValue }) => [variable.name.value, defaultValue && valueFromASTUntyped(defaultValue)] as const,
  );
  const variables = { ...Object.fromEntries(defaults), ...given };
  const measured = new Map<SelectionSetNode, Measure>();

  function ofSet(set: SelectionSetNode | undefined, type: GraphQLNamedType | null | undefined): Measure {
    if (!set) return NOTHING;
    const known = measured.get(set);
    if (known) return known;
    // A fragment that holds itself ends here, and validation then refuses it.
    measured.set(set, NOTHING);
    const measure = set.selections.map((node) => ofSelection(node, type)).reduce(beside, NOTHING);
    measured.set(set, measure);
    return measure;
  }

  function ofSelection(node: SelectionNode, type: GraphQLNamedType | null | undefined): Measure {
    if (node.kind === Kind.FIELD) return ofField(node, type);
    const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
    return ofSet(
      fragment?.selectionSet,
      fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type,
    );
  }

  function ofField(node: FieldNode, parent: GraphQLNamedType | null | undefined): Measure {
    // Introspection has no definition here, so it counts by its text alone. Validation bounds how deep it goes.
    const field = isObjectType(parent) ? parent.getFields()[node.name.value] : undefined;
    const inner = ofSet(node.selectionSet, field && getNamedType(field.type));
    let times = 1;
    if (field?.args.some((arg) => arg.name === 'first')) times = pageSize(node);
    else if (field && isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection')) {
      times = ASSUMED_LIST_LENGTH;
    }
    const own = typeof field?.extensions.cost === 'number' ? field.extensions.cost : 1;
    return { depth: inner.depth + 1, aliases: inner.aliases + (node.alias ? 1 : 0), cost: own + times * inner.cost };
  }

  function pageSize(node: FieldNode): number {
    const argument = node.arguments?.find(({ name }) => name.value === 'first');
    const size = argument && valueFromASTUntyped(argument.value, variables);
    // A size out of range is refused by its own, clearer rule.
    return typeof size === 'number' ? Math.min(Math.max(size, 1), REQUEST_LIMITS.pageSize) : DEFAULT_PAGE_SIZE;
  }

  return ofSet(operation.selectionSet, schema.getRootType(operation.operation));
}

function beside(a: Measure, b: Measure): Measure {
  return { depth: Math.max(a.depth, b.depth), aliases: a.aliases + b.aliases, cost: a.cost + b.cost };
}
