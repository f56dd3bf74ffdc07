import type { JSX } from "preact";
import { map } from "../../state/drawn.js";
import { dense } from "../../state/state.js";
import { Diagram } from "./diagram/diagram.js";
import { MapView } from "./map/map.js";

export function Stage(): JSX.Element {
  return (
    <div class="stage card" data-dense={dense.value || map.value !== null || undefined}>
      {map.value ? <MapView layout={map.value} /> : <Diagram />}
    </div>
  );
}
