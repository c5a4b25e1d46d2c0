import { domToCanvas } from 'modern-screenshot';
import { note, Refusal } from '../../text/note';

const EMPTY_SVG = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`;
const SCALE = 2;
const MARGIN = 16;
const LINE = 22;

function linesOf(pen: CanvasRenderingContext2D, text: string, width: number): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`;
    return lines.length > 0 && pen.measureText(longer).width <= width ? lines.with(-1, longer) : [...lines, word];
  }, []);
}

/** A picture as a PNG file, under a title that lets it stand alone on a slide. */
export async function pictureFile(element: HTMLElement, title: string, basis: string): Promise<Blob> {
  // Where a host's policy forbids such an image, the library would give a blank picture.
  await Object.assign(new Image(), { src: EMPTY_SVG })
    .decode()
    .catch(() => Promise.reject(new Refusal(note('download.imageBlocked'))));
  const style = getComputedStyle(element);
  const [paper, ink, muted] = ['--paper', '--ink', '--muted'].map((name) => style.getPropertyValue(name));
  const picture = await domToCanvas(element, {
    scale: SCALE,
    style: { margin: '0', borderColor: 'transparent' },
    filter: (node) => !(node instanceof Element && node.matches('.saves, .no-print, figcaption')),
  });
  const [width, height] = [picture.width / SCALE, picture.height / SCALE];
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d')!;
  const lines = [
    { text: title, font: `650 15px ${style.fontFamily}`, colour: ink! },
    { text: basis, font: `12px ${style.fontFamily}`, colour: muted! },
  ].flatMap((line) => {
    pen.font = line.font;
    return line.text ? linesOf(pen, line.text, width).map((text) => ({ ...line, text })) : [];
  });
  const top = MARGIN + LINE * lines.length;
  canvas.width = SCALE * (width + 2 * MARGIN);
  canvas.height = SCALE * (top + height);
  pen.scale(SCALE, SCALE);
  pen.fillStyle = paper!;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  lines.forEach(({ text, font, colour }, at) => {
    Object.assign(pen, { font, fillStyle: colour }).fillText(text, MARGIN, MARGIN + LINE * (at + 0.6));
  });
  pen.drawImage(picture, MARGIN, top, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large')))),
  );
}
