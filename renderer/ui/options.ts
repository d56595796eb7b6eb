/** The choices of a select, from a table of words. */
export function optionsOf<Key extends string>(
  words: Record<Key, string | { label: string }>,
): { value: Key; label: string }[] {
  return (Object.keys(words) as Key[]).map((value) => {
    const entry: string | { label: string } = words[value];
    return { value, label: typeof entry === 'string' ? entry : entry.label };
  });
}

/** Each value is its own label. */
export function plainOptions<Value extends string>(
  values: readonly Value[],
): { value: Value; label: string }[] {
  return values.map((value) => ({ value, label: value }));
}

export function idOptions(list: readonly { id: string }[]): { value: string; label: string }[] {
  return plainOptions(list.map(({ id }) => id));
}
