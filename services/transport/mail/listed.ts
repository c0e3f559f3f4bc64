/** A message on a server, for as long as the visit lasts. */
export interface Listed {
  /** The same from one visit to the next. */
  readonly id: string;
  /** In bytes, as the server states it. */
  readonly size: number;
  /** Undefined if another station has taken it since the listing. */
  download(): Promise<Uint8Array | undefined>;
  remove(): Promise<void>;
}
