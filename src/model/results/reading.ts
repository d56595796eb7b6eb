/** Ids are the user's own words, and "constructor" must not find Object's. */
export function entry<Value>(record: Record<string, Value> | undefined, id: string): Value | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined;
}
