// Which routes, of the kernel and of the installed modules, take an address.
import { TrieRouter } from 'hono/router/trie-router';
import type { Environment } from '../orm/environment.js';
import type { Registry } from '../orm/registry.js';
import { HttpError, type Route } from './http.js';
import { installedCode } from './module.js';
import { kernelRoutes } from './routes/index.js';

const routers = new WeakMap<Registry, { generation: number; router: TrieRouter<Route> }>();

function routerOf(registry: Registry): TrieRouter<Route> {
  const known = routers.get(registry);
  if (known?.generation === registry.generation) return known.router;
  const router = new TrieRouter<Route>();
  for (const route of [
    ...kernelRoutes,
    ...installedCode(registry)
      .reverse()
      .flatMap((module) => module.routes ?? []),
  ]) {
    for (const path of [route.path].flat()) router.add('ALL', path, route);
  }
  routers.set(registry, { generation: registry.generation, router });
  return router;
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new HttpError(400, 'The address has a broken % escape.');
  }
}

export function matchingRoutes(env: Environment, path: string): [route: Route, params: Record<string, string>][] {
  const [matches] = routerOf(env.registry).match('ALL', path) as [[Route, Record<string, string>][]];
  return matches.map(([route, parts]) => [
    route,
    Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, decoded(part)])),
  ]);
}

export function accepts(route: Route, method: string): boolean {
  return ('call' in route ? ['POST'] : (route.methods ?? ['GET'])).includes(method === 'HEAD' ? 'GET' : method);
}
