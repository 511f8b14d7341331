import './sample.css';
import type { VNode } from 'preact';
import { standIns } from '../../core/orm.js';
import { viewTypes } from '../../core/registries.js';
import { useLoad } from '../../core/use-load.js';
import type { Host, View } from '../types.js';
import { sampleAnswers } from './answers.js';

/** The view once more, faint and out of reach, on a model that exists only in this page. */
export function Sample({ view, host }: { view: View; host: Host }): VNode | null {
  const { value: drawn } = useLoad(async () => {
    const Component = await viewTypes.get(view.type)?.load();
    const model = `sample of ${view.model}`;
    const arch = structuredClone(view.arch);
    arch.attrs.sample = undefined;
    standIns.set(model, sampleAnswers(view));
    const searched = host.search.query();
    // The invented records are around today, wherever the action would open the view.
    const context = { ...searched.context, initial_date: false, initialDate: false, grid_anchor: false };
    const query = { ...searched, domain: [], context };
    return Component && <Component view={{ ...view, model, arch }} query={query} host={{ ...host, memory: {} }} />;
  }, [view, host.search.version]);
  if (!drawn) return null;
  return (
    <>
      <div class="view-sample o_view_sample_data" inert>
        {drawn}
      </div>
      <span class="badge sample-mark">Sample data</span>
    </>
  );
}
