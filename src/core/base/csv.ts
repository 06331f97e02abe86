// Other people's text in a CSV file.

/**
 * A spreadsheet runs a cell that begins like a formula, unless an apostrophe stands before it.
 * A name that already has such apostrophes gets one more, so that taking one off restores any name.
 */
const asText = (name: string): string => (/^'*[=+\-@\t\r]/.test(name) ? `'${name}` : name);

export const fromText = (cell: string): string => cell.replace(/^'(?='*[=+\-@\t\r])/, '');

/** Also for semicolons and tabs, which some spreadsheets split at, and spaces that readers trim. */
const quoted = (text: string): string =>
  /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

export const textCell = (text: string): string => quoted(asText(text));

/** Without it, Excel takes a file for Windows-1252. */
export const BYTE_ORDER_MARK = '\ufeff';
