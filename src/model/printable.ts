// eslint-disable-next-line no-control-regex -- control characters are the subject
const CONTROLS = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;

/** A game's text made safe for a terminal: line ends and tabs stay, other control characters do not. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(CONTROLS, '\ufffd');
}

/** The same on one line, for names and messages. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\n\t]/g, ' ');
}
