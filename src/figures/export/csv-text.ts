import { csvFormatRow } from 'd3-dsv';

/** A spreadsheet would run a cell that starts like a formula. An apostrophe makes it text. */
function inert(cell: string): string {
  return /^[=+\-@\t\r]/.test(cell) && !/^[+-]?\d+(\.\d+)?$/.test(cell) ? `'${cell}` : cell;
}

export const csvLine = (cells: string[]): string => `${csvFormatRow(cells.map(inert))}\r\n`;

/** The mark in front tells Excel that it is UTF-8. */
export const csvOfTable = (rows: string[][]): string => `\ufeff${rows.map(csvLine).join('')}`;
