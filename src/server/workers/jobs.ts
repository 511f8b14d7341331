import type { Instance } from '../instance.js';
import { installedCode, type Job } from '../module.js';

/** Each job that has work, with the time of it in milliseconds since 1970. */
function schedule(instance: Instance): Promise<[Job, number][]> {
  return instance.transactInTurn((env) => {
    const jobs = installedCode(env.registry).flatMap((module) => module.jobs ?? []);
    return jobs.flatMap((job): [Job, number][] => {
      const next = job.next(env);
      return next ? [[job, Date.parse(`${next.replace(' ', 'T')}Z`)]] : [];
    });
  });
}

export async function nextJobTime(instance: Instance): Promise<number | undefined> {
  const times = (await schedule(instance)).map(([, at]) => at);
  return times.length ? Math.min(...times) : undefined;
}

/** Gives each job that is due one turn. One that fails does not keep the others from theirs. */
export async function runDueJobs(instance: Instance): Promise<boolean> {
  let succeeded = true;
  for (const [job] of (await schedule(instance)).filter(([, at]) => at <= Date.now())) {
    try {
      await job.run(instance.transactInTurn, instance.logger);
    } catch (error) {
      succeeded = false;
      instance.logger.log('error', `The job ${job.name} failed.`, {
        stack: error instanceof Error ? error.stack : String(error),
      });
    }
  }
  return succeeded;
}
