import { quote } from "@ivpf/text";
import { suggest } from "../suggest.js";
import { badSum, type Sum } from "./sum.js";
import { aczelAlsina } from "./sums/aczel-alsina.js";
import { algebraic } from "./sums/algebraic.js";
import { dombi } from "./sums/dombi.js";
import { einstein } from "./sums/einstein.js";
import { frank } from "./sums/frank.js";
import { hamacher } from "./sums/hamacher.js";

/** The built-in sum with a name such as `einstein` or `dombi:2`. */
export function sumNamed(name: string): Sum {
  const sums: Record<string, (parameter: number) => Sum> = {
    algebraic,
    einstein,
    hamacher,
    frank,
    dombi,
    "aczel-alsina": aczelAlsina,
  };
  const [written, ...parameters] = name.split(":");
  const kind = written.trim().normalize("NFKD").replace(/\p{M}/gu, "").replace(/[–_ ]/g, "-").toLowerCase();
  if (!Object.hasOwn(sums, kind)) {
    const [near] = suggest(kind, Object.keys(sums), 1);
    throw badSum(
      `There is no sum ${quote(name)}.${near ? ` Did you mean ${near}?` : ""} The sums are algebraic, einstein, hamacher:γ, frank:s, dombi:p and aczel-alsina:p.`,
    );
  }
  if (sums[kind].length === 0 && parameters.length > 0)
    throw badSum(`The sum ${kind} takes nothing after its name.`);
  return sums[kind](parameters.length === 1 && parameters[0].trim() !== "" ? Number(parameters[0]) : NaN);
}
