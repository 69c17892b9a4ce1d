/** Bytes to text, however they were saved. It loads before any importer, so it stays small. */

/** The Unicode encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 20 <= head.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark, or else a Windows code page. Accents come out composed. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in Node that reads this code page as Latin-1.
    text = new TextDecoder(markedEncoding(bytes) ?? 'windows-1252').decode(bytes, { stream: true });
  }
  return text.normalize();
}

/** JSON text with its accents composed, also those written as `\u` escapes, and without a byte-order mark. */
export function composeJson(json: string): string {
  const text = json.replace(/^\uFEFF/, '');
  if (!text.includes('\\u') && text.normalize() === text) return text;
  return text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g, (literal) => {
    try {
      const value = JSON.parse(literal) as string;
      return value.normalize() === value ? literal : JSON.stringify(value.normalize());
    } catch {
      return literal; // The engine says what is wrong with it, and where.
    }
  });
}

/** Whether this is meant as a portfolio file, valid or not, rather than another tool's plan. */
export function looksLikeJson(content: Uint8Array | string): boolean {
  const head =
    typeof content === 'string' ? content : new TextDecoder(markedEncoding(content)).decode(content.subarray(0, 4096));
  return /^\s*(?:\{|\[\s*[[\]{"\d]|\/[/*])/.test(head);
}
