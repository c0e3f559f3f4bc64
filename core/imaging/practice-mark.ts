const START_OF_IMAGE_BYTES = 2;
const COMMENT_MARKER = [0xff, 0xa8];
const TEXT = Array.from('EFCD PRACTICE IMAGE - NOT FOR SUBMISSION', (letter) => letter.charCodeAt(0));

/** A WSQ comment segment, which decoders pass over. Its length counts its own two bytes. */
const MARK = Uint8Array.from([...COMMENT_MARKER, 0, TEXT.length + 2, ...TEXT]);

/** Labels a WSQ as unfit for a production packet, leaving its pixels as they are. */
export function markAsPractice(wsq: Uint8Array): Uint8Array {
  if (isPracticeImage(wsq)) return wsq;
  const marked = new Uint8Array(wsq.length + MARK.length);
  marked.set(wsq.subarray(0, START_OF_IMAGE_BYTES));
  marked.set(MARK, START_OF_IMAGE_BYTES);
  marked.set(wsq.subarray(START_OF_IMAGE_BYTES), START_OF_IMAGE_BYTES + MARK.length);
  return marked;
}

/** Looks everywhere, since another program may have put its own comments first. */
export function isPracticeImage(wsq: Uint8Array): boolean {
  for (let start = wsq.indexOf(0xff); start >= 0; start = wsq.indexOf(0xff, start + 1)) {
    if (MARK.every((byte, i) => wsq[start + i] === byte)) return true;
  }
  return false;
}
