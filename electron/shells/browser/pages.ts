import type { IncomingMessage, ServerResponse } from 'node:http';
import { LANGUAGES } from '../../../core/language.ts';
import { createTranslator } from '../../../locales/index.ts';
import { readPageFile } from '../../../services/page/files.ts';
import { PAGE_HEADERS } from '../../../services/page/headers.ts';
import type { Gate, Refusal } from './gate.ts';

/** In both languages, as there is no knowing who is asking. It repeats nothing from the request. */
function refuse(response: ServerResponse, status: number, reason: Refusal | 'no-such-page'): void {
  const sections = LANGUAGES.map((language) => {
    const { t } = createTranslator(language);
    return `<section lang="${language}"><h1>${t('host.page-refused')}</h1><p>${t(`host.${reason}`)}</p></section>`;
  });
  response.writeHead(status, { ...PAGE_HEADERS, 'Content-Type': 'text/html; charset=utf-8' });
  response.end(`<!doctype html><html lang="en"><title>efcd</title><main>${sections.join('')}</main></html>`);
}

export async function servePage(
  gate: Gate,
  rendererDir: string,
  { headers, method, url = '' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [path = '', query] = url.split('?');
  const token = new URLSearchParams(query).get('token');
  const cookie = gate.cookieFor(headers, token);
  if (cookie) {
    // The redirect takes the token out of the address bar.
    return void response.writeHead(303, { ...PAGE_HEADERS, 'Set-Cookie': cookie, Location: '/' }).end();
  }
  const refusal = gate.refusalOf(headers);
  if (refusal) return refuse(response, 403, refusal);

  const file = method === 'GET' || method === 'HEAD' ? await readPageFile(rendererDir, path) : undefined;
  if (!file) return refuse(response, 404, 'no-such-page');
  response.writeHead(200, { ...PAGE_HEADERS, 'Content-Type': file.type }).end(file.bytes);
}
