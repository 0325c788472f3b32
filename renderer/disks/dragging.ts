// Dragging files from the catalog to an image or a platter. What is dragged stays in this window.
import { type DragEvent, type HTMLAttributes, useState } from 'react';
import { attempt } from '../shared/toasts';
import { copyFiles } from './file-commands';
import type { Place } from './place';

const WANG_FILES = 'application/x-wang-files';

let dragged: { readonly from: Place; readonly names: string[] } | undefined;

export function startDrag(event: DragEvent, from: Place, names: readonly string[]): void {
  dragged = { from, names: [...names] };
  event.dataTransfer.setData(WANG_FILES, String(names.length));
  event.dataTransfer.effectAllowed = 'copy';
}

/** Spread the result on the element. With no platter, a drop on an image of several asks which. */
export function useCopyTarget(
  path: string,
  platter?: number,
): HTMLAttributes<HTMLElement> & { 'data-target': boolean } {
  const [isOver, setOver] = useState(false);
  const isOurs = (event: DragEvent): boolean => event.dataTransfer.types.includes(WANG_FILES);
  return {
    'data-target': isOver,
    onDragOver(event) {
      if (!isOurs(event)) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      if (isOurs(event) && dragged) void attempt(copyFiles(dragged.from, dragged.names, path, platter));
    },
  };
}
