import { asText, HostFunction, KeyError, tuple, type Value, type Values } from 'inlay';
import { HostObject } from '#internal';

export type Pairs = [name: string, value: Value][];

export function functions(bodies: Record<string, (args: Values) => Value | undefined>): Values {
  return Object.fromEntries(
    Object.entries(bodies).map(([signature, run]) => {
      const [name = '', ...params] = signature.split(/[(), ]+/).filter(Boolean);
      return [name, new HostFunction(name, params, run)];
    }),
  );
}

/** Reads like a dict, but a name may have several values. `fold` makes names that differ in case the same. */
export function multiMap(kind: string, pairs: Pairs, fold = false, more: Values = {}): HostObject {
  const normal = (name: string): string => (fold ? name.toLowerCase() : name);
  const all = (key: Value | undefined): Value[] =>
    pairs.filter(([name]) => normal(name) === normal(asText(key, 'A key'))).map(([, value]) => value);
  const firsts = (): Pairs => [...Map.groupBy(pairs, ([name]) => name).values()].flatMap((same) => same.slice(0, 1));
  return new HostObject(kind, {
    ...functions({
      'get(key, default?)': (args) => all(args.key)[0] ?? args.default,
      'getlist(key)': ({ key }) => all(key),
      'keys()': () => firsts().map(([name]) => name),
      'values()': () => firsts().map(([, value]) => value),
      'items()': () => firsts().map(tuple),
      'to_dict()': () => new Map(firsts()),
      '__contains__(key)': ({ key }) => all(key).length > 0,
      '__getitem__(key)': ({ key }) => {
        const [first] = all(key);
        if (first === undefined) throw new KeyError(`The ${kind} holds no ${asText(key, 'A key')}.`);
        return first;
      },
    }),
    ...more,
  });
}
