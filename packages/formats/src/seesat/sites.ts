import { Site } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { atPlace, FormatError, located } from '../text/format-error.js';
import { readNumber } from '../text/number.js';
import { quote } from '../text/printable.js';
import { groupBy } from '../tracks/assemble.js';

/** Station number, initials, latitude, longitude, height; the observer's name follows. */
const ROW = /^\s*(\d{1,4})\s+([^\s\d+.,;-][^\s,;]{0,3})\s+(\S+)\s+(\S+)\s+(\S+)/;

function isBlank(text: string): boolean {
  return /^\s*(#|$)/.test(text);
}

/** Whether this is the `sites.txt` of sattools and strf, which has no header but a comment. */
export function isSattoolsList({ lines }: Source): boolean {
  return ROW.test(lines.find((text) => !isBlank(text)) ?? '');
}

/** The sites of a `sites.txt`. The list is everyone's, so a number with two places costs only that site. */
export function readSattoolsSites(source: Source): { sites: Site[]; warnings: string[] } {
  const { file, lines } = source;
  const rows = lines.flatMap((text, index) => {
    if (isBlank(text)) return [];
    const place = { file, line: index + 1 };
    const words = ROW.exec(text);
    if (!words) {
      throw new FormatError(
        place,
        `expected a station number, initials, latitude, longitude and height, found ${quote(text)}`,
      );
    }
    const [latitudeDeg, longitudeDeg, heightM] = ['the latitude', 'the longitude', 'the height'].map(
      (name, column) => readNumber(words[3 + column], { name }, place),
    );
    const id = words[1].padStart(4, '0');
    return { place, site: atPlace(place, () => new Site({ id, latitudeDeg, longitudeDeg, heightM })) };
  });

  const warnings = [...source.warnings];
  const sites = [...groupBy(rows, ({ site }) => site.id).values()].flatMap(
    ([{ site, place }, ...repeats]) => {
      const clash = repeats.find((row) => row.site.itrfPosition.join() !== site.itrfPosition.join());
      if (!clash) return site;
      warnings.push(located(clash.place, `ignored site ${site.id}: line ${place.line} puts it elsewhere`));
      return [];
    },
  );
  return { sites, warnings };
}
