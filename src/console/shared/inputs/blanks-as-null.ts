type Nullable<Values> = { [Key in keyof Values]: Values[Key] | null };

/** An empty field means no value, which the API calls null. */
export function blanksAsNull<Values extends object>(values: Values): Nullable<Values> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, value === '' ? null : value]),
  ) as Nullable<Values>;
}
