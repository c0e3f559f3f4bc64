import { isRequestType, type CaseType } from '../../case-types.ts';
import { type2Rules } from '../../profiles/rcmp/profile.ts';
import type { FieldRule } from '../../rules/profile.ts';

/** The RCMP's Type-2 rules for a case. A request to a partner has none. */
export function rcmpRulesOf(type: CaseType): FieldRule[] {
  return isRequestType(type) ? [] : type2Rules(type);
}
