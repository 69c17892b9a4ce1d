/** The part of saxen that is used; it ships no types. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: 'closeTag', listener: (name: string, decode: unknown, selfClosing: boolean) => void): void;
    on(event: 'text' | 'cdata' | 'comment' | 'question' | 'attention', listener: (value: string) => void): void;
    on(event: 'error', listener: (error: Error) => void): void;
    write(chunk: string): void;
    end(): void;
  }
}
