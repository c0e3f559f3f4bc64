// Makes ANSI/NIST bytes without the product's writer. In text, `|` is US and `;` is RS.

export const bytesOf = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));

export const latin1Of = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export const valueFrom = (text: string) => text.split(';').map((occurrence) => occurrence.split('|'));

const withSeparators = (text: string) => text.replaceAll('|', '\x1f').replaceAll(';', '\x1e');

/** A tagged record. Its length is found by trial, and padded to `width` digits. */
export function tagged(lengthTag: string, fields: string[], width = 0) {
  const rest = fields.map((field) => `\x1d${withSeparators(field)}`).join('') + '\x1c';
  for (let length = rest.length; ; length++) {
    const record = `${lengthTag}:${String(length).padStart(width, '0')}${rest}`;
    if (record.length === length) return record;
  }
}

export const header = (contents: string) => tagged('1.001', ['1.002:0300', `1.003:${contents}`]);

export const withType2 = (...fields: string[]) =>
  header('1|1;2|00') + tagged('2.001', ['2.002:00', ...fields]);
