/** Posts a JSON-RPC call to a site or a server. Gives its result, or `{ failed, message }` with the exception's name. */
export async function post(send: (path: string, init: RequestInit) => Promise<Response>, path: string, params) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'call', params });
  const reply = await (
    await send(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  ).json();
  return reply.error
    ? { failed: reply.error.data.name.split('.').at(-1), message: reply.error.data.message }
    : reply.result;
}
