import type { MapLayout } from "@ivpf/report";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { onMap, type Projection, type Size } from "./camera.js";

/** Lines that are drawn alike. */
export interface Batch {
  readonly lines: MapLayout["lines"];
  readonly colour: string;
  readonly dotted?: boolean;
}

interface Props {
  readonly batches: readonly Batch[];
  readonly projection: Projection;
  readonly frame: Size;
}

/** With more lines than this in sight, the last picture is slid about, and painted anew only once the map is at rest. */
const MOST_LIVE = 2500;
/** In ms. */
const REST = 120;
/** How far past each edge of the frame such a picture reaches, as a share of the frame. */
const SPARE = 0.3;

/** Every arc of the network, on a canvas. */
export function Streets({ batches, projection, frame }: Props): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  const painted = useRef<Props & { readonly lines: number }>(undefined);
  const [left, top] = [Math.round(-SPARE * frame.width), Math.round(-SPARE * frame.height)];
  const size = { width: frame.width - 2 * left, height: frame.height - 2 * top };

  const repaint = (): void => {
    const canvas = ref.current as HTMLCanvasElement;
    const lines = paint(
      canvas,
      batches,
      { ...projection, x: projection.x - left, y: projection.y - top },
      size,
    );
    painted.current = { batches, projection, frame, lines };
    canvas.style.transform = `translate(${left}px, ${top}px)`;
  };
  useLayoutEffect(() => {
    const last = painted.current;
    if (last?.batches !== batches || last.frame !== frame || last.lines <= MOST_LIVE) return repaint();
    const grown = projection.scale / last.projection.scale;
    const [x, y] = [
      projection.x + grown * (left - last.projection.x),
      projection.y + grown * (top - last.projection.y),
    ];
    (ref.current as HTMLCanvasElement).style.transform = `translate(${x}px, ${y}px) scale(${grown})`;
  }, [batches, projection, frame]);
  useEffect(() => {
    const timer = setTimeout(() => painted.current?.projection !== projection && repaint(), REST);
    return () => clearTimeout(timer);
  }, [batches, projection, frame]);

  return <canvas ref={ref} style={{ width: `${size.width}px`, height: `${size.height}px` }} />;
}

/** Returns how many lines were in sight. */
function paint(
  canvas: HTMLCanvasElement,
  batches: readonly Batch[],
  projection: Projection,
  { width, height }: Size,
): number {
  const density = Math.min(devicePixelRatio, 2);
  Object.assign(canvas, { width: width * density, height: height * density });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const [least, most] = [onMap(projection, { x: 0, y: 0 }), onMap(projection, { x: width, y: height })];
  const inSight = (line: readonly number[]): boolean => {
    let sides = 0b1111;
    for (let i = 0; i < line.length; i += 2)
      sides &=
        +(line[i] < least.x) |
        (+(line[i] > most.x) << 1) |
        (+(line[i + 1] < least.y) << 2) |
        (+(line[i + 1] > most.y) << 3);
    return sides === 0;
  };
  const seen = batches.map((batch) => ({ ...batch, lines: batch.lines.filter(inSight) }));
  const total = seen.reduce((sum, { lines }) => sum + lines.length, 0);

  const { x, y, scale } = projection;
  context.scale(density, density);
  context.lineWidth = Math.min(Math.max(75 / Math.sqrt(total), 0.5), 3);
  context.lineJoin = "round";
  for (const { lines, colour, dotted } of seen) {
    context.strokeStyle = colour;
    context.setLineDash(dotted ? [2, 3] : []);
    // One path of many crossing lines is far slower to stroke than the lines one by one.
    for (const line of lines) {
      context.beginPath();
      for (let i = 0; i < line.length; i += 2) context.lineTo(x + scale * line[i], y + scale * line[i + 1]);
      context.stroke();
    }
  }
  return total;
}
