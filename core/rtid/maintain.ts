import { textIn } from '../rules/profile.ts';
import type { RtidServices } from './services.ts';
import { detailsOf, fileNumbered, withFile, type Ledger, type SubjectFile } from './ledger.ts';
import type { Received } from './received.ts';
import { UNKNOWN_FILE, UNKNOWN_SUBMISSION } from './rejections.ts';
import { acknowledgement, today, type Decision, type Reply } from './replies.ts';

/** Answers a valid IMA. New details replace all the old ones of that submission (ICD 3.2.1). */
export function amend(received: Received, ledger: Ledger, services: RtidServices): Decision {
  const { fields } = received;
  const { IID, DCR, AMR, RDA, GCMS } = fields;
  const reply: Reply = { type: 'IMAR', values: { IID, DCR, AMR, RDA, GCMS, EAD: today(services) } };
  return changeFile(received, ledger, reply, (file, dcr) => ({
    ...file,
    retentionEnd: textIn(fields, 'RDA') || file.retentionEnd,
    enrolments: file.enrolments.map((each) =>
      each.dcn === dcr ? { ...each, details: detailsOf(fields) } : each,
    ),
  }));
}

/** Answers a valid IMP. With no DCR, the whole file goes (ICD 3.2.2). */
export function purge(received: Received, ledger: Ledger, services: RtidServices): Decision {
  const { IID, DCR } = received.fields;
  const reply: Reply = { type: 'IMPR', values: { IID, DCR, EPD: today(services) } };
  return changeFile(received, ledger, reply, (file, dcr) => ({
    ...file,
    enrolments: dcr ? file.enrolments.filter(({ dcn }) => dcn !== dcr) : [],
  }));
}

function changeFile(
  received: Received,
  ledger: Ledger,
  reply: Reply,
  change: (file: SubjectFile, dcr: string) => SubjectFile,
): Decision {
  const file = fileNumbered(ledger, textIn(received.fields, 'IID'));
  if (!file) return { ledger, rejections: [UNKNOWN_FILE] };
  const dcr = textIn(received.fields, 'DCR');
  if (dcr && !file.enrolments.some(({ dcn }) => dcn === dcr))
    return { ledger, rejections: [UNKNOWN_SUBMISSION] };
  return { ledger: withFile(ledger, change(file, dcr)), replies: [acknowledgement(received), reply] };
}
