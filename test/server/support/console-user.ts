import { perform, type OperationName } from '../../../server/console/perform.ts';
import type { Store } from '../../../server/database/store.ts';
import { RIGHTS_OF, type ConsoleRole } from '../../../server/http/operation.ts';
import type { call } from '../../../server/page/shared/call.ts';

const ID = '00000000-0000-4000-8000-000000000001';

/** The page's `call` for a user with these roles, with rights, audit and JSON as over HTTP, but no sign-in. */
export function consoleAs(store: Store, roles: ConsoleRole[] = ['administrator'], agency = 'ON12345') {
  const rights = roles.flatMap((role) => RIGHTS_OF[role]);
  const user = {
    id: ID,
    name: 'Console user',
    rights,
    ...(rights.includes('view-applicants') && { agency }),
  };
  const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
  return (async (name: OperationName, request: unknown) =>
    asJson(await perform(store, user, name, asJson({ request }).request))) as typeof call;
}
