import type { Point } from "@ivpf/survey";

/** Numbers the distinct points among many. */
export class Vertices {
  readonly points: Point[] = [];
  /** By one number made of both coordinates, which is far quicker than a text. A clash moves on to the next. */
  readonly #numbers = new Map<number, number>();

  numberOf(point: Point): number {
    for (let key = point.x + point.y * Math.PI; ; key += Math.max(1, Math.abs(key))) {
      const number = this.#numbers.get(key);
      if (number === undefined) {
        this.#numbers.set(key, this.points.length);
        return this.points.push(point) - 1;
      }
      if (this.points[number].x === point.x && this.points[number].y === point.y) return number;
      if (!Number.isFinite(key)) return number;
    }
  }
}
