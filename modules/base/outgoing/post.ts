// One call of a webhook, over the network.
import { parseAddress, refusalOf } from './hosts.js';

const REDIRECT_LIMIT = 5;

export interface Call {
  url: string;
  payload: string;
  /** The same in every attempt, so that a receiver can drop a repeat. */
  key: string;
}

export interface Outcome {
  failure?: string;
  /** Another attempt would end the same way. */
  final?: boolean;
}

/** `fetch` takes no credentials in an address. They go to the first origin alone. */
function credentials(first: URL, url: URL): Record<string, string> {
  if (!first.username || url.origin !== first.origin) return {};
  const pair = decodeURIComponent(`${first.username}:${first.password}`);
  return { authorization: `Basic ${Buffer.from(pair).toString('base64')}` };
}

function judge(status: number): Outcome {
  if (status >= 200 && status < 300) return {};
  return {
    failure: `The receiver answered with status ${status}.`,
    final: status < 500 && ![408, 425, 429].includes(status),
  };
}

/** Redirects are followed here, so that each address is checked before it is called. */
async function follow(call: Call, hosts: string | undefined, signal: AbortSignal): Promise<Outcome> {
  const first = parseAddress(call.url);
  let [url, posts] = [first, true];
  for (let hop = 0; hop <= REDIRECT_LIMIT; hop++) {
    if (!first || !url) return { failure: 'The address is not an http or https one.', final: true };
    const refusal = refusalOf(url, hosts);
    if (refusal) return { failure: hop ? `The receiver redirected the call. ${refusal}` : refusal, final: true };
    const response = await fetch(`${url.origin}${url.pathname}${url.search}`, {
      ...(posts && { method: 'POST', body: call.payload }),
      headers: { 'content-type': 'application/json', 'idempotency-key': call.key, ...credentials(first, url) },
      redirect: 'manual',
      signal,
    });
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (!location || ![301, 302, 303, 307, 308].includes(response.status)) return judge(response.status);
    // 302 and 303 point to the result of a post that was taken; the others say that the receiver has moved.
    posts &&= response.status !== 302 && response.status !== 303;
    url = parseAddress(location, url);
  }
  return { failure: `The receiver redirected the call more than ${REDIRECT_LIMIT} times.`, final: true };
}

export async function post(call: Call, hosts: string | undefined, seconds: number): Promise<Outcome> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    return await follow(call, hosts, signal);
  } catch (error) {
    if (signal.aborted) return { failure: `The receiver did not answer within ${seconds} s (INLAY_WEBHOOK_SECONDS).` };
    const { message, cause } = error as Error;
    return { failure: `The receiver could not be reached: ${(cause as Error | undefined)?.message || message}` };
  }
}
