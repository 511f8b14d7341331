function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Freezes all that the roots lead to through properties, accessors and prototypes, except the `spared` objects. */
export function deepFreeze(roots: unknown[], spared: object[] = []): void {
  const found = new Set(roots.filter(isObject));
  const reach = (value: unknown): void => {
    if (isObject(value)) found.add(value);
  };
  for (const object of found) {
    reach(Object.getPrototypeOf(object));
    for (const key of Reflect.ownKeys(object)) {
      const descriptor = Object.getOwnPropertyDescriptor(object, key);
      reach(descriptor?.value);
      reach(descriptor?.get);
      reach(descriptor?.set);
    }
    if (!spared.includes(object)) Object.freeze(object);
  }
}
