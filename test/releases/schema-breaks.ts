import {
  astFromValue,
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
  print,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';

/** What in the current SDL would break a program written against the released one. */
export function schemaBreaks(releasedSdl: string, currentSdl: string) {
  const [released, current] = [buildSchema(releasedSdl), buildSchema(currentSdl)];
  const defaults = findDangerousChanges(released, current).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  const changes = [...findBreakingChanges(released, current), ...defaults];
  return [...changes.map(({ description }) => description), ...changedInputDefaults(released, current)];
}

/** graphql compares the defaults of arguments only. */
function changedInputDefaults(released: GraphQLSchema, current: GraphQLSchema) {
  return Object.values(released.getTypeMap())
    .filter(isInputObjectType)
    .flatMap((type) => {
      const successor = current.getType(type.name);
      const fields = isInputObjectType(successor) ? successor.getFields() : {};
      return Object.values(type.getFields()).flatMap((field) => {
        const now = fields[field.name];
        if (!now || field.defaultValue === undefined || defaultOf(field) === defaultOf(now)) return [];
        return [`${type.name}.${field.name} changed its default from ${defaultOf(field)} to ${defaultOf(now)}.`];
      });
    });
}

function defaultOf({ defaultValue, type }: GraphQLInputField) {
  const value = astFromValue(defaultValue, type);
  return value ? print(value) : 'none';
}
