import { defineRanking, isRanking, rankingNamed, type Ranking, type RankingDefinition } from "@ivpf/ranking";
import { existsSync } from "node:fs";
import { parse } from "node:path";
import { pathToFileURL } from "node:url";
import { Failure, reason } from "./failure.js";

/** The ranking that `--ranking` names, or undefined to leave the choice to the search. */
export async function loadRanking(name = "auto"): Promise<Ranking | undefined> {
  if (name.toLowerCase() === "auto") return undefined;
  if (/^\s*=|[mn]u[LU]\b/.test(name) && !existsSync(name)) return rankingNamed(name);
  return /[/\\]|\.[cm]?[jt]s$/i.test(name) ? importRanking(name) : rankingNamed(name);
}

/** A module's default export: a ranking, the definition of one, or just a score function. */
async function importRanking(file: string): Promise<Ranking> {
  const exported = await defaultExport(file);
  if (isRanking(exported)) return exported;
  const definition = (
    typeof exported === "function" ? { score: exported } : exported
  ) as Partial<RankingDefinition> | null;
  if (definition?.score)
    return defineRanking({ name: parse(file).name, ...definition, score: definition.score });
  throw new Failure(
    `${file} must have a ranking as its default export, such as: export default (cost) => cost.mu[1];`,
  );
}

async function defaultExport(file: string): Promise<unknown> {
  if (!existsSync(file)) throw new Failure(`Cannot load the ranking ${file}: there is no such file.`);
  try {
    return ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
  } catch (error) {
    throw new Failure(`Cannot load the ranking ${file}: ${reason(error)}`);
  }
}
