import { tokenList } from './token-list';

export function isOneCharacter(bytes: Uint8Array, start: number, end: number): boolean {
  return end - start === Math.max(1, Math.clz32(~bytes[start] << 24));
}

export const identifiers = tokenList(
  'names',
  ({ builtIns }, bytes, start, end) => isOneCharacter(bytes, start, end) || builtIns.find(bytes, start, end) >= 0,
);
