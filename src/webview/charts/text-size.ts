/** SVG text neither wraps nor shortens itself, so it is measured first. */
let canvas: CanvasRenderingContext2D | undefined;

export const TEXT_SIZE = 12;

export function fontFamily(isCode?: boolean): string {
  const style = getComputedStyle(document.body);
  return isCode ? style.getPropertyValue('--vscode-editor-font-family') : style.fontFamily;
}

export function textWidth(text: string, font = `${TEXT_SIZE}px ${fontFamily()}`): number {
  canvas ??= document.createElement('canvas').getContext('2d')!;
  canvas.font = font;
  return canvas.measureText(text).width;
}

/** Cut between characters, with an ellipsis. A path keeps its end, and a file's name both ends. */
export function fitted(text: string, width: number, font: string, keep: 'start' | 'end' | 'ends' = 'start'): string {
  if (textWidth(text, font) <= width) return text;
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const cut = (length: number) => {
    const head = { start: length, end: 0, ends: Math.floor(length / 2) }[keep];
    return [...characters.slice(0, head), '…', ...characters.slice(characters.length - length + head)].join('');
  };
  let length = 1;
  while (length < characters.length && textWidth(cut(length + 1), font) <= width) length++;
  return cut(length);
}
