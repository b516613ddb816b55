// Lays out a record: fields side by side, each list within a list running the other way.
import type { BoxText, Label, Size } from '../looks.js';
import type { RecordField } from '../property-types.js';
import { layOutText } from './text-block.js';

type Pair = [x: number, y: number];

export interface Contents {
  texts: BoxText[];
  rules: number[][];
}

export interface MeasuredRecord extends Size {
  /** Fills a cell, which is at least as large. Whatever room is over is shared evenly. */
  place(corner: Pair, size: Pair, into: Contents): void;
}

/** Where the centre of a text goes in a cell, from the cell's. */
export const shiftOf = ({ align }: Label, spare: number): number =>
  align === 'center' ? 0 : align === 'left' ? -spare / 2 : spare / 2;

export function measureRecord(field: RecordField, style: Label, padding: Pair, axis = 0): MeasuredRecord {
  if (typeof field !== 'object' || field.length === 0) {
    const label = { ...style, text: String(field) };
    const block = layOutText(label);
    const width = block.width + 2 * padding[0];
    return {
      width,
      height: Math.max(block.height, label.fontSize) + 2 * padding[1],
      place: ([left, top], [across, down], { texts }) =>
        void texts.push({ label, x: left + across / 2 + shiftOf(label, across - width), y: top + down / 2 }),
    };
  }
  const parts = field.map((inner) => measureRecord(inner, style, padding, 1 - axis));
  const lengths = parts.map(({ width, height }) => (axis ? height : width));
  const length = lengths.reduce((sum, part) => sum + part, 0);
  const breadth = parts.reduce((most, { width, height }) => Math.max(most, axis ? width : height), 0);
  return {
    width: axis ? breadth : length,
    height: axis ? length : breadth,
    place(corner, size, into) {
      const [at, cell]: Pair[] = [[...corner], [...size]];
      parts.forEach((part, index) => {
        cell[axis] = lengths[index] + (size[axis] - length) / parts.length;
        if (index > 0) into.rules.push([...at, at[0] + axis * size[0], at[1] + (1 - axis) * size[1]]);
        part.place(at, cell, into);
        at[axis] += cell[axis];
      });
    },
  };
}
