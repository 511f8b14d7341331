// The Python of server actions: the language, its builtins and the libraries in scope. No module is needed.
export default async function ({ cases }) {
  for (const topic of ['numbers', 'text', 'collections', 'control', 'builtins', 'dates', 'errors', 'refused'])
    await cases(`${topic}.py`);
}
