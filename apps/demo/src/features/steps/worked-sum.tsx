import { formatNumber, type Additive, type Ivpfn } from "@ivpf/numbers";
import type { JSX } from "preact";
import { algebra } from "../../state/state.js";

const BOUNDS = ["μL", "μU", "νL", "νU"];

const short = (value: number): string => formatNumber(value, { precision: 4 });
const boundsOf = ({ mu, nu }: Ivpfn): string[] => [...mu, ...nu].map(short);

/** The sum of two costs, bound by bound. */
export function WorkedSum({ one, other }: { one: Additive; other: Additive }): JSX.Element {
  const { isDefault, rung: q, generator, fromAdditive } = algebra.value;
  const [a, b, total] = [one, other, one.map((x, i) => x + other[i])].map((x) => boundsOf(fromAdditive(x)));
  const working = (i: number): string => {
    if (isDefault) return i < 2 ? `√(${a[i]}² + ${b[i]}² − ${a[i]}² × ${b[i]}²)` : `${a[i]} × ${b[i]}`;
    const inverse = `g⁻¹(${[a[i], b[i]].map((t) => `g(${i < 2 ? "1 − " : ""}${t}^${q})`).join(" + ")})`;
    return `(${i < 2 ? "1 − " : ""}${inverse})^(1/${q})`;
  };
  return (
    <ul class="worked">
      {BOUNDS.map((bound, i) => (
        <li key={bound}>
          {bound} = {working(i)} = <b>{total[i]}</b>
        </li>
      ))}
      {!isDefault && <li>where g(t) = {generator?.plain}</li>}
    </ul>
  );
}
