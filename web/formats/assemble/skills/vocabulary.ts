import { folded } from '../../support/words.js';

/** Tests a word or phrase that is `folded` already. */
export type Vocabulary = (word: string) => boolean;

/** Entries are separated by commas, and `*` stands for the rest of a word. */
export function vocabulary(entries: string): Vocabulary {
  const words = folded(entries)
    .split(',')
    .map((word) => word.trim());
  const whole = new Set(words);
  const stems = words.filter((word) => word.includes('*')).map((word) => word.replaceAll('*', '\\S*'));
  const pattern = new RegExp(`^(?:${stems.join('|')})$`);
  return (word) => whole.has(word) || (stems.length > 0 && pattern.test(word));
}
