import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Viewport {
  /** For the scrolling element that holds the drawing. */
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly size: Size;
  /** 1 is the whole drawing. */
  readonly zoom: number;
  readonly zoomBy: (factor: number) => void;
}

export const MOST_ZOOM = 16;

/** Zooming about the centre, and panning with the mouse. Touch, wheel and keys pan by plain scrolling. */
export function useViewport(subject: unknown): Viewport {
  const ref = useRef<HTMLDivElement>(null);
  const centre = useRef({ x: 0.5, y: 0.5 });
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const [zoomed, setZoomed] = useState({ subject, zoom: 1 });
  const zoom = zoomed.subject === subject ? zoomed.zoom : 1;

  useLayoutEffect(() => {
    const frame = ref.current as HTMLDivElement;
    const observer = new ResizeObserver(() =>
      setSize({ width: frame.offsetWidth, height: frame.offsetHeight }),
    );
    observer.observe(frame, { box: "border-box" });
    panOnDrag(frame);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const frame = ref.current as HTMLDivElement;
    const { x, y } = centre.current;
    frame.scrollTo(
      x * frame.scrollWidth - frame.clientWidth / 2,
      y * frame.scrollHeight - frame.clientHeight / 2,
    );
  }, [zoom]);

  const zoomBy = (factor: number): void => {
    const frame = ref.current as HTMLDivElement;
    centre.current = {
      x: (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth,
      y: (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight,
    };
    setZoomed({ subject, zoom: Math.max(1, Math.min(zoom * factor, MOST_ZOOM)) });
  };
  return { ref, size, zoom, zoomBy };
}

/** In pixels. A press that moves further is a drag, and is no click on the node under it. */
const SLACK = 5;

function panOnDrag(frame: HTMLElement): void {
  let travelled = 0;
  frame.onpointerdown = () => (travelled = 0);
  frame.onpointermove = ({ pointerType, pointerId, buttons, movementX, movementY }) => {
    if (pointerType !== "mouse" || buttons !== 1) return;
    frame.scrollBy(-movementX, -movementY);
    travelled += Math.hypot(movementX, movementY);
    if (travelled > SLACK) frame.setPointerCapture(pointerId);
  };
}
