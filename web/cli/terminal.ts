/** What keeps users' text from acting on a terminal, and the progress line. */

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that is safe to print: escape codes and marks that turn the text round are spelled out. */
export function printable(text: string): string {
  // The engine's sentences isolate right-to-left names, which few terminals understand.
  return text
    .replace(/[\u2068\u2069]/g, '')
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, escaped);
}

/** The same JSON value, with the controls escaped that JSON lets stand in a string. */
export function printableJson(json: string): string {
  return json.replace(/[\u007f-\u009f\p{Bidi_Control}]/gu, escaped);
}

export function printableLines(lines: string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** Tells the user something beside the output, on standard error. */
export function note(...lines: string[]): void {
  process.stderr.write(printableLines(lines));
}

const ERASE_LINE = '\r\x1b[K';
const BAR_WIDTH = 20;

export const showsProgress = process.stderr.isTTY && process.env.TERM !== 'dumb';

export function showProgress(share: number, text: string): void {
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  // A line that wraps cannot be erased.
  process.stderr.write(ERASE_LINE + `[${bar}] ${text}`.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write(ERASE_LINE);
}

/** Under npx, one Ctrl-C arrives twice. */
const SAME_KEY_PRESS_MS = 500;
export const INTERRUPTED = 130;

/** The first Ctrl-C aborts this signal, and the second ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let pressed: number | undefined;
  process.on('SIGINT', () => {
    pressed ??= performance.now();
    if (performance.now() - pressed > SAME_KEY_PRESS_MS) process.exit(INTERRUPTED);
    controller.abort();
  });
  return controller.signal;
}
