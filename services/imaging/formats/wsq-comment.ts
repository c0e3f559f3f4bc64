const WSQ_COMMENT = 0xffa8;
const NIST_COMMENT = 'NIST_COM';

/** A WSQ states its resolution only in NIST's comment, so it can be put right without touching a pixel. */
export function withResolution(wsq: Uint8Array, ppi: number): Uint8Array {
  const bytes = Buffer.from(wsq.buffer, wsq.byteOffset, wsq.length);
  const start = bytes.indexOf(NIST_COMMENT);
  const hasComment = start >= 4 && bytes.readUInt16BE(start - 4) === WSQ_COMMENT;
  // Past the opening marker, or else around the comment, whose length counts itself.
  const [from, to] = hasComment ? [start - 4, start - 2 + bytes.readUInt16BE(start - 2)] : [2, 2];
  const comment = Buffer.from(`....${NIST_COMMENT} 2\nPPI ${Math.round(ppi)}`);
  comment.writeUInt16BE(WSQ_COMMENT);
  comment.writeUInt16BE(comment.length - 2, 2);
  return Buffer.concat([bytes.subarray(0, from), comment, bytes.subarray(to)]);
}
