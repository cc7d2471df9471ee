export function attachEditing(_canvas: HTMLCanvasElement): () => void {
  return (): void => {};
}
