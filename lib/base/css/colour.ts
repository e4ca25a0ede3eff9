import colorString from 'color-string';

/** Red, green and blue up to 255, and how opaque it is up to 1. */
export type Colour = [red: number, green: number, blue: number, alpha: number];

export const BLACK: Colour = [0, 0, 0, 1];
export const WHITE: Colour = [255, 255, 255, 1];

function fromHsl([hue, saturation, lightness, alpha]: Colour): Colour {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  const channel = (turn: number): number => {
    const at = (turn + hue / 30) % 12;
    return 2.55 * (lightness - reach * Math.max(-1, Math.min(at - 3, 9 - at, 1)));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

export function parseColour(text: string): Colour | undefined {
  const { model, value } = colorString.get(text.trim().toLowerCase()) ?? {};
  return model === 'rgb' ? (value as Colour) : model === 'hsl' ? fromHsl(value as Colour) : undefined;
}

export const hexOf = ([red, green, blue]: Colour): string => colorString.to.hex(red, green, blue) as string;

/** What is seen of a colour on a ground. */
export function over([red, green, blue, alpha]: Colour, ground: Colour): Colour {
  const mix = (own: number, under: number): number => Math.round(own * alpha + under * (1 - alpha));
  return [mix(red, ground[0]), mix(green, ground[1]), mix(blue, ground[2]), 1];
}

/** Relative luminance and contrast, as WCAG defines them. */
export function luminanceOf([red, green, blue]: Colour): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrastOf(one: Colour, other: Colour): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
