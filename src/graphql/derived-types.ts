import { InputType, ObjectType } from 'type-graphql';
import { declareField, fieldsOf } from './fields.js';
import type { Content } from './record.js';

type Class<Instance> = abstract new () => Instance;

export type Patch<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

let bases = 0;

/**
 * A base class for an input, with the fields that `source` declares. Each field is then described once, with its rule,
 * for reading, creating and updating.
 */
export function inputOf<Source extends object, Needed extends keyof Source = never, Left extends keyof Source = never>(
  source: Class<Source>,
  { required = [], omit = [] }: { required?: Needed[]; omit?: Left[] } = {},
): new () => Pick<Source, Needed> & Patch<Omit<Content<Source>, Needed | Left>> {
  @InputType(`InputBase${bases++}`)
  class Base {}
  for (const field of fieldsOf(source).filter(({ name }) => !omit.includes(name as Left))) {
    declareField(Base.prototype, { ...field, nullable: !required.includes(field.name as Needed) });
  }
  return Base as never;
}

/** The same, with only the fields named, so that a new field of `source` is not accepted until it is named too. */
export function narrowInputOf<Source extends object, Taken extends keyof Source>(
  source: Class<Source>,
  taken: readonly Taken[],
): new () => Patch<Pick<Source, Taken>> {
  const omit = fieldsOf(source)
    .map(({ name }) => name as Taken)
    .filter((name) => !taken.includes(name));
  return inputOf(source, { omit });
}

/** A base class for a narrower view of `source`. It lists what it shows, so a new field stays hidden until it is named. */
export function viewOf<Source extends object, Shown extends keyof Source>(
  source: Class<Source>,
  shown: readonly Shown[],
): new () => Pick<Source, Shown> {
  @ObjectType(`ViewBase${bases++}`)
  class Base {}
  for (const field of fieldsOf(source).filter(({ name }) => shown.includes(name as Shown))) {
    declareField(Base.prototype, field);
  }
  return Base as never;
}

export function pick<Source, Name extends keyof Source>(source: Source, names: readonly Name[]): Pick<Source, Name> {
  return Object.fromEntries(names.map((name) => [name, source[name]])) as Pick<Source, Name>;
}

/** Declares a class as an output type, and as an input type with `Input` after its name. */
export function ValueType(name: string, description: string): ClassDecorator {
  return (target) => {
    ObjectType(name, { description })(target);
    InputType(`${name}Input`, { description })(target);
  };
}
