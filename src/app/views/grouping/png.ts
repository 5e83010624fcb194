/** Sharp on a dense screen or a projector. */
const SCALE = 2;

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  // The content security policy allows no blob as an image.
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(SCALE * image.width, SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
