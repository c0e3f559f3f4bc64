import type { TransportView } from '../../../core/contract/transport.ts';
import type { MailSettings, Secrets } from '../../../core/station/transport/settings.ts';
import type { FormRequest } from '../ui/use-request.ts';

export interface MailProps {
  mail: MailSettings;
  /** The secrets typed since the last save. */
  secrets: Partial<Secrets>;
  saved: TransportView;
  request: FormRequest;
  onChange: (mail: MailSettings, secrets?: Partial<Secrets>) => void;
}
