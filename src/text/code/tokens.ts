import { Spans } from '../spans';

/** What the lexer finds in code, as ranges of its UTF-8 bytes. */
export class Tokens {
  /** Identifiers, built-ins and reserved words used as names among them. */
  readonly names = new Spans();
  readonly keywords = new Spans();
  /** String literals as written between their quotes, one span for each stretch between interpolations. */
  readonly strings = new Spans();
  /** Whole literals, interpolations included, in the order in which they close: these spans alone may nest. */
  readonly literals = new Spans();
  private readonly commentSpans = new Spans();
  private trim: (() => void) | undefined = undefined;

  /** The text of comments and docstrings, without their delimiters. A licence header is left out. */
  get comments(): Spans {
    const { trim } = this;
    if (trim) {
      this.trim = undefined;
      trim();
    }
    return this.commentSpans;
  }

  /** Puts off the work on comments until they are read, which a count of names never does. */
  trimCommentsLater(trim: () => void): void {
    this.trim = trim;
  }

  clear(): void {
    this.names.clear();
    this.keywords.clear();
    this.commentSpans.clear();
    this.trim = undefined;
    this.strings.clear();
    this.literals.clear();
  }
}
