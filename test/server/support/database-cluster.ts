import type { TestProject } from 'vitest/node';

/** Only a run that has some of the server's tests loads and starts PostgreSQL. */
export default async function prepareIfNeeded({ vitest }: TestProject) {
  if (!vitest.state.getPaths().some((path) => path.includes('/test/server/'))) return undefined;
  return (await import('./cluster.ts')).prepareCluster();
}
