/** Vue's and Svelte's components: HTML in which expressions are neither words nor markup. */

import { Page, type TagKind } from './html/page';
import { NextMatch } from './next-match';
import { keeping, type ProseWriter, type Reader } from './reader';

/** Stands for each character of an expression, so that its `<`, `>` and quotes mean nothing and offsets stay. */
const MASK = '\0';
/** Braces open no expression in these. */
const VERBATIM = String.raw`<!--[^]*?(?:-->|$)|<(script|style)[\s>][^]*?(?:</\1|$)`;
const VUE_PARTS = new RegExp(String.raw`${VERBATIM}|(\{\{|<template\s{1,40}lang=["']?(?!["']|html))`, 'g');
const SVELTE_PARTS = new RegExp(String.raw`${VERBATIM}|(\{)`, 'g');
const SCRIPT_PARTS = /[{}]|\\.|(["'])(?:\\.|(?!\1)[^\\\r\n]){0,1000}\1|`[^`]*`|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** Only the `template` block holds prose. Other blocks, such as `i18n`, hold data. */
class VuePage extends Page {
  private templates = 0;

  override get isHiding(): boolean {
    return this.templates === 0 || super.isHiding;
  }

  override tag(name: string, kind: TagKind, from: number, to: number): void {
    if (name === 'template' && kind !== 'empty')
      this.templates = Math.max(0, this.templates + (kind === 'open' ? 1 : -1));
    super.tag(name === 'template' ? 'div' : name, kind, from, to);
  }
}

export const vue: Reader = (source, out) => {
  const closer = new NextMatch(source, /\}\}/);
  const markup = masked(source, VUE_PARTS, (from) => {
    if (source[from] === '{') return closer.from(from) === Infinity ? from + 2 : closer.from(from) + 2;
    // A template in another language, such as Pug.
    const close = source.indexOf('</template>', from);
    return close < 0 ? source.length : close;
  });
  new VuePage(withoutMasks(markup, out)).read(markup, 0);
};

export const svelte: Reader = (source, out) => {
  const markup = masked(source, SVELTE_PARTS, (from) => expressionEnd(source, from));
  new Page(withoutMasks(markup, out)).read(markup, 0);
};

function expressionEnd(source: string, from: number): number {
  SCRIPT_PARTS.lastIndex = from;
  for (let depth = 0, match; (match = SCRIPT_PARTS.exec(source));) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return match.index + 1;
  }
  return source.length;
}

/** The second group of `parts` opens an expression. */
function masked(source: string, parts: RegExp, endOf: (from: number) => number): string {
  let markup = '';
  parts.lastIndex = 0;
  for (let match; (match = parts.exec(source));) {
    if (!match[2]) continue;
    parts.lastIndex = endOf(match.index);
    markup += source.slice(markup.length, match.index) + MASK.repeat(parts.lastIndex - match.index);
  }
  return markup + source.slice(markup.length);
}

function withoutMasks(markup: string, out: ProseWriter): ProseWriter {
  return keeping(out, (from, to) => {
    for (const { 0: run, index } of markup.slice(from, to).matchAll(/\0+|[^\0]+/g)) {
      if (run[0] === MASK) out.gap();
      else out.keep(from + index, from + index + run.length);
    }
  });
}
