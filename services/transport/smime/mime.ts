// A signature covers exact bytes, which a mail parser does not give back. Text here is Latin-1, which keeps them.

export interface Entity {
  /** In lower case, without the `x-` of older software. */
  readonly type: string;
  readonly boundary?: string;
  readonly isBase64: boolean;
  readonly body: string;
}

export const SIGNED = 'multipart/signed';
export const CMS = 'application/pkcs7-mime';

export function readEntity(bytes: Uint8Array): Entity {
  const text = Buffer.from(bytes).toString('latin1');
  const gap = /(^|\n)\r?\n/.exec(text);
  const head = text.slice(0, gap?.index).replaceAll(/\r?\n[ \t]/g, ' ');
  const contentType = /^content-type:(.*)/im.exec(head)?.[1] ?? '';
  const boundary = /; *boundary *= *(?:"([^"]+)"|([^\s;]+))/i.exec(contentType.replaceAll('\t', ' '));
  return {
    type: contentType.split(';')[0]!.trim().toLowerCase().replace('/x-', '/'),
    boundary: boundary?.[1] ?? boundary?.[2],
    isBase64: /^content-transfer-encoding:[ \t]*base64/im.test(head),
    body: gap ? text.slice(gap.index + gap[0].length) : '',
  };
}

export function decodedBody({ body, isBase64 }: Entity): Buffer {
  return Buffer.from(body, isBase64 ? 'base64' : 'latin1');
}

/** The line break before a boundary belongs to the boundary (RFC 2046 5.1.1). */
export function partsOf({ body, boundary = '' }: Entity): Buffer[] {
  const literal = boundary.replaceAll(/\W/g, '\\$&');
  const pieces = `\n${body}\n`.split(new RegExp(`\\r?\\n--${literal}(?:--)?[ \\t]*\\r?\\n`));
  return pieces.slice(1, -1).map((part) => Buffer.from(part, 'latin1'));
}

/** With the line ends that it was signed with, whatever a mail store made of them (RFC 8551 3.1.1). */
export function canonical(content: Buffer): Buffer {
  return Buffer.from(content.toString('latin1').replaceAll(/\r?\n/g, '\r\n'), 'latin1');
}

export function attachment(type: string, name: string, bytes: Uint8Array): string {
  return [
    `Content-Type: ${type}; name="${name}"`,
    'Content-Transfer-Encoding: base64',
    `Content-Disposition: attachment; filename="${name}"`,
    '',
    Buffer.from(bytes)
      .toString('base64')
      .replaceAll(/.{1,76}/g, '$&\r\n'),
  ].join('\r\n');
}

/** `boundary` has a full stop in it, which base64 never has. */
export function multipart(type: string, boundary: string, parts: readonly string[]): string {
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return `Content-Type: ${type};\r\n boundary="${boundary}"\r\n\r\n${body}--${boundary}--\r\n`;
}
