import { domToCanvas } from 'modern-screenshot';
import { note, Refusal } from '../../text/note';
import { required } from '../../text/required';

const EMPTY_SVG = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`;
const SCALE = 2;
const MARGIN = 16;
const LINE = 22;
/** How far down its line a text stands. */
const BASELINE = 0.6;

function linesOf(pen: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && pen.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A picture as a PNG file, under a title that lets it stand alone on a slide. */
export async function pictureFile(element: HTMLElement, title: string, basis: string): Promise<Blob> {
  // Where a host's policy forbids such an image, the library would give a blank picture.
  await Object.assign(new Image(), { src: EMPTY_SVG })
    .decode()
    .catch(() => Promise.reject(new Refusal(note('download.imageBlocked'))));
  const style = getComputedStyle(element);
  const picture = await domToCanvas(element, {
    scale: SCALE,
    style: { margin: '0', borderColor: 'transparent' },
    filter: (node) => !(node instanceof Element && node.matches('.saves, .no-print, figcaption')),
  });
  const width = picture.width / SCALE;
  const height = picture.height / SCALE;
  const canvas = document.createElement('canvas');
  const pen = required(canvas.getContext('2d'), 'the canvas’s context');
  const lines = [
    { text: title, font: `650 15px ${style.fontFamily}`, colour: style.getPropertyValue('--ink') },
    { text: basis, font: `12px ${style.fontFamily}`, colour: style.getPropertyValue('--muted') },
  ].flatMap((line) => {
    pen.font = line.font;
    return line.text ? linesOf(pen, line.text, width).map((text) => ({ ...line, text })) : [];
  });
  const top = MARGIN + LINE * lines.length;
  canvas.width = SCALE * (width + 2 * MARGIN);
  canvas.height = SCALE * (top + height);
  pen.scale(SCALE, SCALE);
  pen.fillStyle = style.getPropertyValue('--paper');
  pen.fillRect(0, 0, canvas.width, canvas.height);
  lines.forEach(({ text, font, colour }, position) => {
    pen.font = font;
    pen.fillStyle = colour;
    pen.fillText(text, MARGIN, MARGIN + LINE * (position + BASELINE));
  });
  pen.drawImage(picture, MARGIN, top, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large')))),
  );
}
