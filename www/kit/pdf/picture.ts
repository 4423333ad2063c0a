// Pictures for a PDF.

/** Only the ratio of its two sides matters. */
export interface Picture {
  png: Uint8Array;
  width: number;
  height: number;
}

const LONGEST_SIDE = 900;

/** Drawn afresh on white, since the PDF library reads fewer kinds of PNG and JPEG than a browser. Throws if it cannot. */
export async function pictureOf(url: string): Promise<Picture> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
  const [width = 1, height = 1] = [image.naturalWidth, image.naturalHeight].map((side) => Math.ceil(side * scale));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("the canvas cannot be drawn on");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!png) throw new Error("the picture cannot be written");
  return { png: new Uint8Array(await png.arrayBuffer()), width, height };
}
