import { suggest } from "@ivpf/numbers";
import { count, printable, quote } from "@ivpf/text";
import { RankingError } from "../ranking.js";
import { FUNCTIONS, OPERATORS, type Operation } from "./operations.js";
import { syntaxTree, type Syntax } from "./syntax.js";

/** A formula as a tree. A variable is known by its position in μL, μU, νL, νU, q. */
export type Expression =
  | { readonly constant: number }
  | { readonly variable: number }
  | { readonly operation: Operation; readonly operands: readonly Expression[] };

const VARIABLES = ["muL", "muU", "nuL", "nuU", "q"];
const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ pi: Math.PI, π: Math.PI, e: Math.E }),
);
const LONGEST = 1000;

/** Reads the formula that stands in a text from `start` to `end`. Nothing in it is ever run as code. */
export function parseFormula(text: string, start: number, end: number): Expression {
  if (text.length > LONGEST)
    throw new RankingError(`A formula may have ${count(LONGEST, "character")}, but this one has more.`);
  const fail = (at: number, why: string): never => {
    const [before, after] = [text.slice(Math.max(0, at - 30), at), text.slice(at, at + 30)];
    throw new RankingError(printable(`In the formula, at character ${at + 1} (${before}▸${after}): ${why}`));
  };
  // Each sign becomes one character, so that places stay the same.
  const plain = text.slice(start, end).replace(/[−–]/g, "-").replace(/[×·]/g, "*").replace(/÷/g, "/");
  const raised = plain.search(/[⁰¹²³⁴-⁹]/);
  if (raised >= 0) fail(start + raised, "write a power with ^, as in muU^2.");
  let tree: Syntax;
  try {
    tree = syntaxTree(plain);
  } catch (error) {
    const { index = 0, description = "it cannot be read" } = error as {
      index?: number;
      description?: string;
    };
    return fail(start + index, `${description}.`);
  }

  function read(node: Syntax): Expression {
    const wrong = (why: string, at = node.at): never => fail(start + (at ?? 0), why);
    if (node.type === "Literal" && typeof node.value === "number") return { constant: node.value };
    if (node.type === "Identifier")
      return named(node.name) ?? wrong(unknown("name", node.name, [...VARIABLES, "pi", "e"]));
    if (node.type === "UnaryExpression" && "+-".includes(node.operator)) {
      return {
        operation: OPERATORS.get(node.operator) as Operation,
        operands: [{ constant: 0 }, read(node.argument)],
      };
    }
    if (node.type === "BinaryExpression") {
      const operation =
        OPERATORS.get(node.operator) ??
        wrong(
          `${quote(node.operator)} is not one of + - * / ^.`,
          plain.lastIndexOf(node.operator, placeOf(node.right)),
        );
      return { operation, operands: [read(node.left), read(node.right)] };
    }
    if (node.type === "CallExpression" && node.callee.type === "Identifier") {
      const { name } = node.callee;
      const operation =
        FUNCTIONS.get(name.toLowerCase()) ??
        wrong(
          named(name)
            ? "a product needs a * before the bracket."
            : unknown("function", name, [...FUNCTIONS.keys()]),
        );
      const { arity, more } = operation;
      if (more ? node.arguments.length < arity : node.arguments.length !== arity)
        wrong(`${name} takes ${count(arity, "argument")}${more ? " or more" : ""}.`);
      return { operation, operands: node.arguments.map(read) };
    }
    if (node.type === "Compound") {
      if (node.body.length === 0) return wrong("there is nothing to work out.");
      const at = placeOf(node.body[1]) ?? 0;
      return /^\d,\d/.test(plain.slice(at - 2))
        ? wrong("write decimals with a point, as in 0.5.", at - 1)
        : wrong("an operator, such as * or +, is missing.", at);
    }
    return wrong("a formula may hold only numbers, names, + - * / ^ and functions.");
  }
  return read(tree);
}

function placeOf(node: Syntax): number | undefined {
  return node.at ?? (node.type === "BinaryExpression" ? placeOf(node.left) : undefined);
}

function named(written: string): Expression | undefined {
  const name = written.replace(/^[μµ]/, "mu").replace(/^ν/, "nu").replace("_", "").toLowerCase();
  const variable = VARIABLES.findIndex((it) => it.toLowerCase() === name);
  const constant = CONSTANTS.get(name);
  return variable >= 0 ? { variable } : constant === undefined ? undefined : { constant };
}

function unknown(kind: string, name: string, known: readonly string[]): string {
  const [near] = suggest(name, known, 1);
  return `there is no ${kind} ${quote(name)}.${near ? ` Did you mean ${near}?` : ""} The ${kind}s are ${known.join(", ")}.`;
}
