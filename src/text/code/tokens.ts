import { Spans } from '../spans';

/** What the lexer finds in code, as ranges of its UTF-8 bytes. */
export class Tokens {
  /** Identifiers, built-ins and reserved words used as names among them. */
  readonly names: Spans;
  readonly keywords: Spans;
  /** String literals as written between their quotes, one span for each stretch between interpolations. */
  readonly strings: Spans;
  /** Whole literals, interpolations included, in the order in which they close: these spans alone may nest. */
  readonly literals: Spans;
  private readonly commentSpans: Spans;
  private trim: (() => void) | undefined = undefined;

  /** `room` is how many spans each list can take before it has to grow. */
  constructor(room?: number) {
    this.names = new Spans(room);
    this.keywords = new Spans(room);
    this.strings = new Spans(room);
    this.literals = new Spans(room);
    this.commentSpans = new Spans(room);
  }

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
