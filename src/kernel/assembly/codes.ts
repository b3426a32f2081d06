// What the kernel's half of the lexer and the JavaScript half agree on. This file is valid in both languages.

/** What a token that starts with a given byte is. */
export const enum Kind {
  Space,
  Punctuation,
  Name,
  Number,
  NonAscii,
  /** Punctuation, unless one of the byte's rules matches. */
  Rule,
}

/** What a rule opens. */
export const enum Form {
  /** Anything that the kernel stops at. */
  Other,
  LineComment,
  BlockComment,
  String,
}

export const enum Trait {
  /** A backslash escapes the next character of a string, or the end of a comment's line. */
  Escapes = 1,
  Multiline = 2,
  /** It may have a prefix. */
  Prefixed = 4,
  NeedsPrefix = 8,
}

/**
 * A token found is three numbers: a tag, a start and an end. The tag's low two bits are one of these, and the rest is
 * the index of its keyword or rule. The text of a comment or a string has two more: where the token before it ended,
 * and where its closer ends.
 */
export const enum Found {
  Name,
  Keyword,
  Text,
}
