import { createBuilder } from 'vite';

/** The host's source needs the bundler, for its messages. */
export default async function buildHost() {
  await (await createBuilder({ mode: 'e2e' })).buildApp();
}
