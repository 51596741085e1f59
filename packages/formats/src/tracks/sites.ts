import type { Site } from '@iod/astro';
import { FormatError, type Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import { groupBy } from './assemble.js';
import type { ReadTracksOptions } from './reading.js';

/** A sites file's content. */
export interface SiteList {
  readonly sites: readonly Site[];
  /** What was ignored in reading. */
  readonly warnings: readonly string[];
}

/** An observation whose site is not among those given. */
export class UnknownSiteError extends FormatError {
  override readonly name: string = 'UnknownSiteError';
  /** The id that the file uses, if it names the site. */
  readonly site: string | undefined;

  constructor(place: Place, message: string, site?: string) {
    super(place, message);
    this.site = site;
  }
}

/** The sites that a file may name. */
export class SiteIndex {
  readonly #byId: Map<string, Site>;
  readonly #byLowerCase: Map<string, Site[]>;

  constructor(given: ReadTracksOptions['sites'] = []) {
    const sites = 'sites' in given ? given.sites : given;
    this.#byId = new Map(sites.map((site) => [site.id.normalize('NFC'), site]));
    this.#byLowerCase = groupBy(this.#byId.values(), ({ id }) => id.normalize('NFC').toLowerCase());
  }

  has(id: string): boolean {
    return this.#named(id) !== undefined;
  }

  /** Letter case matters only where it tells two sites apart. */
  #named(id: string): Site | undefined {
    const exact = this.#byId.get(id);
    if (exact) return exact;
    const alike = this.#byLowerCase.get(id.toLowerCase());
    return alike?.length === 1 ? alike[0] : undefined;
  }

  /** The site with this id; for an empty id, the lone site. `remark` follows the id in an error. */
  find(id: string, place: Place, remark = ''): Site {
    const site = id === '' && this.#byId.size === 1 ? [...this.#byId.values()][0] : this.#named(id);
    if (site) return site;
    const given =
      this.#byId.size === 0
        ? 'no site was given'
        : `the sites given are ${shortList([...this.#byId.keys()].map(quote))}`;
    if (id === '') throw new UnknownSiteError(place, `the observation names no site, and ${given}`);
    throw new UnknownSiteError(place, `unknown site ${quote(id)}${remark}: ${given}`, id);
  }
}
