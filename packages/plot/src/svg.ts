// The only place where markup is put together, so that all text is escaped.

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const FONT_SIZE = 12;
export const INK = '#222222';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
// XML has no way to write most controls, lone surrogates or these two non-characters.
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
// The mean advance of a character in ems, for the widest of the usual sans-serif fonts.
const CHARACTER_WIDTH = 0.6;

function escape(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A length to a hundredth of a pixel. */
export function pixels(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** `children` are markup. */
export function element(name: string, attributes: Attributes, children?: readonly string[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? pixels(value) : escape(value)}"`,
  );
  const opening = `<${name}${written.join('')}`;
  if (!children) return `${opening}/>`;
  return `${opening}>${children.join(children.length > 1 ? '\n' : '')}</${name}>`;
}

export function title(content: string): string {
  return element('title', {}, [escape(content)]);
}

export function textWidth(content: string, size = FONT_SIZE): number {
  return [...content].length * CHARACTER_WIDTH * size;
}

/** Text whose middle is at height `y`. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return element('text', { x, y, dy: '0.35em', ...attributes }, [escape(content)]);
}

/** Centred text, in a smaller font if it would be longer than `room`. */
export function fittedText(
  content: string,
  [x, y]: readonly [number, number],
  room: number,
  { size = FONT_SIZE, bold = false, upright = false } = {},
): string {
  const width = textWidth(content, size) * (bold ? 1.1 : 1);
  return text(content, x, y, {
    'text-anchor': 'middle',
    'font-size': size * Math.min(1, room / width),
    'font-weight': bold ? 'bold' : undefined,
    transform: upright ? `rotate(-90 ${pixels(x)} ${pixels(y)})` : undefined,
  });
}
