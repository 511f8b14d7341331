// A running tour: a tip at the element of each step in turn.
import './guide.css';
import { createPortal, type VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useFloating } from '../ui/floating.js';
import { Html } from '../ui/html.js';
import { endingEvent, findTrigger, takeStep } from './steps.js';
import type { Run, Step } from './tours.js';
import { warnOfAsset } from './warnings.js';

const LOOK_EVERY_MS = 150;
/** How long an automatic run waits for the element of a step. */
const PATIENCE_MS = 10_000;

interface StepProps {
  run: Run;
  step: Step;
  number: number;
  next(): void;
}

function Tip({ run, step, number, next, target }: StepProps & { target: HTMLElement }): VNode {
  const tip = useRef<HTMLDivElement>(null);
  useFloating(tip, { current: target });
  useLayoutEffect(() => {
    const ended = new AbortController();
    target.addEventListener(endingEvent(step), next, { capture: true, signal: ended.signal });
    target.setAttribute('data-tour-target', '');
    return () => {
      ended.abort();
      target.removeAttribute('data-tour-target');
    };
  }, [target]);
  return (
    <div ref={tip} popover="manual" class="o_tour_pointer" role="status">
      <Html html={String(step.content ?? 'Click here.')} />
      <footer>
        {number} of {run.steps.length}
        <button type="button" onClick={() => run.end('skipped')}>
          Skip the tour
        </button>
      </footer>
    </div>
  );
}

function CurrentStep(props: StepProps): VNode | null {
  const { run, step, number, next } = props;
  const [target, setTarget] = useState<HTMLElement>();
  const fail = ({ message }: Error): void => {
    const error = new Error(`The tour ${run.name} stopped at step ${number}, ${step.trigger}: ${message}`);
    warnOfAsset(error.message);
    run.end(run.automatic ? error : 'skipped');
  };
  useEffect(() => {
    const deadline = Date.now() + PATIENCE_MS;
    const look = async (): Promise<void> => {
      const found = findTrigger(step);
      if (!run.automatic) return setTarget(found);
      if (!found && Date.now() > deadline) throw new Error('nothing matches');
      if (!found) return;
      clearInterval(timer);
      await takeStep(step, found).then(next);
    };
    const timer = setInterval(() => look().catch(fail), LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  // Outside an open dialog nothing can be clicked.
  return target ? createPortal(<Tip {...props} target={target} />, target.closest('dialog') ?? document.body) : null;
}

export function Guide({ run }: { run: Run }): VNode | null {
  const [place, setPlace] = useState({ run, index: 0 });
  const index = place.run === run ? place.index : 0;
  const step = run.steps[index];
  useEffect(() => void (step || run.end('done')), [step, run]);
  if (!step) return null;
  const next = (): void => setPlace({ run, index: index + 1 });
  return (
    <CurrentStep key={`${run.name} ${run.automatic} ${index}`} run={run} step={step} number={index + 1} next={next} />
  );
}
