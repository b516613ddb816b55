// How wide a text is: as the page measures it or, where there is no page, by an estimate.

export interface Measurer {
  widthOf(text: string, font: string): number;
}

/** In ems, by class of character. They are a little over those of the usual sans-serif fonts, so that text fits. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ ijlI.,:;!|']/, 0.29],
  [/[frt()[\]{}/\\"-]/, 0.39],
  [/[mwMW@%]/, 0.9],
  [/[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]/, 1],
  [/\p{Extended_Pictographic}|[\u{20000}-\u{3ffff}]/u, 1.25],
  [/\p{Lu}/u, 0.7],
];
const USUAL_WIDTH = 0.59;
const BOLD_GROWTH = 1.1;

const ESTIMATE: Measurer = {
  widthOf(text, font) {
    const isFixed = /mono|courier|consolas/i.test(font);
    let ems = 0;
    for (const character of text) {
      const width = WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? USUAL_WIDTH;
      ems += isFixed && width > 0 && width < 1 ? 0.6 : width;
    }
    const growth = !isFixed && /(bold|[6-9]\d\d) [\d.]+px/.test(font) ? BOLD_GROWTH : 1;
    return ems * growth * Number(/([\d.]+)px/.exec(font)?.[1]);
  },
};

let provider: (font: string) => Measurer = () => ESTIMATE;

/** The same object for as long as its measurements hold. */
export const measurerFor = (font: string): Measurer => provider(font);

export function measureTextWith(measurerOfFont: typeof provider): void {
  provider = measurerOfFont;
}
