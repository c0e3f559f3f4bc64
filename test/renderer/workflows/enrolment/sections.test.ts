import { expect, test } from 'vitest';
import { type2Rules } from '../../../../core/profiles/rcmp/profile.ts';
import {
  CURRENT_SECTIONS,
  FUTURE_SECTION,
} from '../../../../renderer/workflows/enrolment/applicant/sections.ts';

test('the applicant page offers every IMM field that is not derived, set on another step, or undefined', () => {
  const offered = [...CURRENT_SECTIONS, FUTURE_SECTION].flatMap(({ fields }) => fields);
  const rest = type2Rules('IMM').filter((rule) => !offered.includes(rule));
  expect(rest.map(({ mnemonic }) => mnemonic).join(' ')).toBe('LEN IDC DCN FQO RET MFR NVN STV IFIL REM');
});
