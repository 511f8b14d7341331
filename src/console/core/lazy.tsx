import type { ComponentType, VNode } from 'preact';
import { Failure } from '../ui/states.js';
import { useLoad } from './use-load.js';

/** A component whose code is fetched when it is first drawn. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchCode = async (): Promise<void> => {
    Loaded ??= await load();
  };
  return function Lazy(props: Props): VNode | null {
    const { error } = useLoad(fetchCode, []);
    if (Loaded) return <Loaded {...props} />;
    return error ? <Failure error={error} retry={() => location.reload()} /> : null;
  };
}
