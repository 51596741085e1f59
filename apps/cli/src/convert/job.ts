import type { Provenance } from '@iod/formats';

/** A file, whose content is read when it is asked for. */
export interface Source {
  readonly path: string;
  readonly chunks: AsyncIterable<Buffer>;
}

/** What either kind of conversion works on. */
export interface Job {
  readonly sources: readonly Source[];
  /** Every path that is read, which the output must not replace. */
  readonly inputs: readonly string[];
  readonly provenance: Provenance;
}
