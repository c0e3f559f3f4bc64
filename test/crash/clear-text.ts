import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

/** Base64 depends on where in a group of three bytes the secret starts, and its ends on its neighbours. */
function inBase64(bytes: Buffer) {
  return [0, 1, 2].map((skipped) => {
    const whole = bytes.subarray(skipped, bytes.length - ((bytes.length - skipped) % 3));
    return Buffer.from(whole.toString('base64'));
  });
}

function formsOf(secret: string | Uint8Array) {
  const plain =
    typeof secret === 'string'
      ? (['utf8', 'latin1', 'utf16le'] as const).map((encoding) => Buffer.from(secret, encoding))
      : [Buffer.from(secret)];
  const encoded = plain.flatMap(inBase64);
  return [...plain, ...encoded, ...encoded.map((form) => Buffer.from(form.toString(), 'utf16le'))];
}

/** The files under a folder that hold any secret, in their bytes or their names, as `path: label`. */
export function findInClear(folder: string, secrets: Record<string, string | Uint8Array>) {
  const sought = Object.entries(secrets).map(([label, secret]) => ({ label, forms: formsOf(secret) }));
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap((entry) => {
      const path = join(entry.parentPath, entry.name);
      const name = relative(folder, path);
      const content = Buffer.concat([Buffer.from(name), readFileSync(path)]);
      const found = sought.filter(({ forms }) => forms.some((form) => content.includes(form)));
      return found.map(({ label }) => `${name}: ${label}`);
    });
}
