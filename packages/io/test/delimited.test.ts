import { describe, expect, it } from "vitest";
import { readNetwork } from "../src/index.js";
import {
  arcsIn,
  ENCODINGS,
  expectRefusal,
  type Flat,
  HEADER,
  HEADINGS,
  HIGH,
  LOW,
  notation,
  noteCodes,
  PAPER,
  paper,
  utf8,
} from "./support.js";

const withCommas = (text: string): string => text.replaceAll(",", ";").replaceAll(".", ",");
const bounds = (spell: (bound: number) => string) => (arc: Flat) =>
  arc.map((cell) => (typeof cell === "number" ? spell(cell) : cell)).join(",");

describe("the paper's network is read the same", () => {
  it.each([
    ["when plain", paper()],
    ["with semicolons", paper().replaceAll(",", ";")],
    ["with tabs", paper().replaceAll(",", "\t")],
    ["with vertical bars", paper().replaceAll(",", "|")],
    ["with decimal commas and semicolons", withCommas(paper())],
    ["with decimal commas and tabs", withCommas(paper()).replaceAll(";", "\t")],
    [
      "with decimal commas in quotes",
      paper(
        HEADER,
        bounds((it) => `"${it}"`.replace(".", ",")),
      ),
    ],
    [
      "with bounds such as .4",
      paper(
        HEADER,
        bounds((it) => String(it).slice(1)),
      ),
    ],
    [
      "with exponents",
      paper(
        HEADER,
        bounds((it) => it.toExponential(2).toUpperCase()),
      ),
    ],
    ["with full-width digits", paper().replaceAll("0.4", "０．４")],
    ["with Windows line ends", paper().replaceAll("\n", "\r\n")],
    ["with old Mac line ends", paper().replaceAll("\n", "\r")],
    ["with mixed line ends", paper().replace("\n", "\r\n").replace("\n2", "\r2")],
    [
      "with quotes and mixed line ends",
      paper()
        .replace(/[^,\n]+/g, '"$&"')
        .replace("\n", "\r\n"),
    ],
    [
      "with quotes and Windows line ends",
      paper()
        .replace(/[^,\n]+/g, '"$&"')
        .replaceAll("\n", "\r\n"),
    ],
    [
      "with spaces around quotes",
      paper()
        .replace(/[^,\n]+/g, ' "$&" ')
        .slice(0, -1),
    ],
    ["with stray spaces", paper().replaceAll(",", " ,\xa0")],
    ["with sep=;", `sep=;\n${withCommas(paper())}`],
    ["below title rows", `Road costs, made up\nSource,a survey\n\n${paper()}`],
    ["below a title with another separator", `Roads; costs; more\n${paper()}`],
    ["below export details that say from and to", `From,2020,To,2021\n${paper()}`],
    ["with empty rows", `\n\n${paper().replaceAll("\n", "\n\n , ,,\n")}`],
    ["with comments", `# made up\n${paper()}# 6,1,0.1,0.2,0.3,0.4\n`],
    ["with extra columns", paper(`id,${HEADER},remark,`, (arc) => `7,${arc},"fine, really",`)],
    ["with an empty first column", paper(`,${HEADER}`, (arc) => `,${arc}`)],
    ["with the columns reversed", paper(HEADINGS.toReversed().join(), (arc) => arc.toReversed().join())],
    ["with the header repeated", paper().replace("\n3,4", `\n${HEADER}\n3,4`)],
    ["in a code fence", `\`\`\`csv\n${paper()}\`\`\`\n`],
    ["with no header", paper(null)],
    ["with no header below a title", `The example\n${withCommas(paper(null))}`],
    ["with no header and the cost in one cell", paper(null, (arc) => `${arc[0]},${arc[1]},${notation(arc)}`)],
    ["with quoted costs", paper("from,to,cost", (arc) => `${arc[0]},${arc[1]},"${notation(arc)}"`)],
    ["with unquoted costs", paper("from,to,cost", (arc) => `${arc[0]},${arc[1]},${notation(arc)}`)],
    ["with unquoted costs first", paper("cost,to,from", (arc) => `${notation(arc)},${arc[1]},${arc[0]}`)],
    [
      "with unquoted costs that a spreadsheet padded",
      paper("from,to,cost,,,", (arc) => `${arc[0]},${arc[1]},${notation(arc)}`),
    ],
    [
      "with unquoted costs and no outer brackets",
      paper("from,cost,to", (arc) => `${arc[0]},${notation(arc).slice(1, -1)},${arc[1]}`),
    ],
    ["with four bare numbers as the cost", paper("from,to,cost")],
    [
      "with decimal commas in unquoted costs",
      paper("from;to;cost", (arc) => withCommas(`${arc[0]},${arc[1]},${notation(arc)}`)),
    ],
    ["with an unquoted arc and cost", paper("arc,cost", (arc) => `(${arc[0]},${arc[1]}),${notation(arc)}`)],
    [
      "with an interval a column",
      paper("from,to,μ,ν", ([from, to, a, b, c, d]) => `${from},${to},[${a},${b}],"[${c}, ${d}]"`),
    ],
    ["under a header of two rows", paper("from,to,Membership,,Non-membership,\n,,lower,upper,lower,upper")],
    [
      "with notation under any heading",
      paper("from,to,km,risk", (arc) => `${arc[0]},${arc[1]},12,${notation(arc)}`),
    ],
    ["beside a price that is called cost", paper(`${HEADER},cost`, (arc) => `${arc},12.50`)],
  ])("%s", async (_, text) => {
    expect(await arcsIn(utf8(text))).toEqual(PAPER);
  });

  it.each([
    "Source,Target,MU_LOWER,MU_UPPER,NU_LOWER,NU_UPPER",
    "tail,head,μL,μU,νL,νU",
    "origin,destination,μ⁻,μ⁺,ν⁻,ν⁺",
    "From node,To node,µ min,µ max,v min,v max",
    "source,destination,Lower membership,Upper membership,Lower non-membership,Upper non-membership",
    "from,to,Membership degree (lower bound),Membership degree (upper bound),nu-,nu+",
    "from,to,muLower,muUpper,vL,vU",
    "from,to,$\\mu^L$,$\\mu^U$,$\\underline{\\nu}$,$\\overline{\\nu}$",
    "# from,to,mu_l,mu_u,nu_l,nu_u",
  ])("under the header %s", async (header) => {
    expect(await arcsIn(paper(header))).toEqual(PAPER);
  });

  it.each(["(F,T)", "(F; T)", "F-T", "F – T", "F→T", "F -> T", "T←F", "<F,T>", "（F，T）", "('F', 'T')"])(
    "with the arc in one cell as %s",
    async (form) => {
      const line = (arc: Flat): string =>
        `${form.replace("F", arc[0]).replace("T", arc[1])}\t${notation(arc)}`;
      expect(await arcsIn(paper("Arc\tCost", line))).toEqual(PAPER);
    },
  );
});

describe("encodings", () => {
  it.each(ENCODINGS)("%s keeps accents", async (_, encode) => {
    expect(await arcsIn(encode("from,to,cost\nZürich,Besançon,low\n"))).toEqual([
      ["Zürich", "Besançon", ...LOW],
    ]);
  });

  it("reads the letters in which Windows-1252 differs from Latin-1, and says that it guessed", async () => {
    const bytes = Buffer.from("arc,cost\n\x8aibenik\x96Split,low", "latin1");
    expect(await arcsIn(bytes)).toEqual([["Šibenik", "Split", ...LOW]]);
    expect(await noteCodes(bytes)).toEqual(["encoding-guessed"]);
  });

  it("asks for the encoding of another script, and then obeys it", async () => {
    const bytes = Buffer.from("from,to,cost\n\xce\xec\xf1\xea,b,low", "latin1");
    await expectRefusal(bytes, "encoding", /line 2.*Name the encoding/);
    expect(await arcsIn(bytes, { encoding: "windows-1251" })).toEqual([["Омск", "b", ...LOW]]);
    await expectRefusal(bytes, "encoding", "not a known encoding", { encoding: "morse" });
    await expectRefusal(bytes, "encoding", "not valid utf-8", { encoding: "utf-8" });
  });

  it("points at the one bad byte in a UTF-8 file", async () => {
    const bytes = Buffer.concat([utf8("from,to,cost\nŁódź,b,low\nb,c"), Buffer.from([0xe9]), utf8(",low")]);
    await expectRefusal(bytes, "encoding", "line 3");
  });

  it("takes an ArrayBuffer", async () => {
    expect(await arcsIn(utf8(paper()).slice().buffer)).toEqual(PAPER);
  });
});

describe("names", () => {
  it("stay text", async () => {
    const { network } = await readNetwork(
      'from,to,cost\n007,7,low\n__proto__, "New York, NY",low\n1e3,"a ""b""\nc",low',
    );
    expect(network.nodes).toEqual(["007", "7", "__proto__", "New York, NY", "1e3", 'a "b"\nc']);
  });

  it("are one whether their spaces break or not", async () => {
    const { network } = await readNetwork("from,to,cost\na,Le\xa0Mans,low\nLe Mans\u200b,b,low");
    expect(network.nodes).toEqual(["a", "Le Mans", "b"]);
  });

  it.each([
    ["Lyon", "lyon"],
    ["Lyon", "LYON"],
    ["1", "1.0"],
    ["é", "e\u0301"],
  ])("get a warning when as alike as %s and %s", async (one, other) => {
    const { network, notes } = await readNetwork(`from,to,cost\na,${one},low\n${other},b,low`);
    expect(network.nodeCount).toBe(4);
    expect(notes).toEqual([
      { code: "similar-names", message: expect.stringContaining(`"${one}" and "${other}"`) },
    ]);
  });

  it("may be words that also head columns", async () => {
    expect(await arcsIn("source,target,low\nu,v,high")).toEqual([
      ["source", "target", ...LOW],
      ["u", "v", ...HIGH],
    ]);
  });

  it("may have hyphens and commas in an arc cell where an arrow parts them", async () => {
    expect(await arcsIn("arc;cost\nSaint-Denis → New York, NY;low\n(Saint-Denis, Paris (F));low")).toEqual([
      ["Saint-Denis", "New York, NY", ...LOW],
      ["Saint-Denis", "Paris (F)", ...LOW],
    ]);
  });
});

describe("columns", () => {
  it("μ and ν alone are point values", async () => {
    expect(await arcsIn("v,mu,to,from\n0.3,0.6,b,a")).toEqual([["a", "b", 0.6, 0.6, 0.3, 0.3]]);
    expect(await arcsIn("a,b,0.6,0.3")).toEqual([["a", "b", 0.6, 0.6, 0.3, 0.3]]);
  });

  it('"source" beside "from" and "to" is an extra column', async () => {
    expect(await arcsIn("source,from,to,cost\nsurvey,a,b,low")).toEqual([["a", "b", ...LOW]]);
  });

  it("a row may give either a term or bounds", async () => {
    expect(await arcsIn(`${HEADER},cost\na,b,,,,,low\nb,c,${HIGH},`)).toEqual([
      ["a", "b", ...LOW],
      ["b", "c", ...HIGH],
    ]);
  });

  it("words in the only other column are costs, with a note", async () => {
    expect(await noteCodes("from,to,delay\na,b,low")).toEqual(["cost-column"]);
  });

  it("Gephi's type makes a link two-way, and other columns about direction get a warning", async () => {
    expect(await arcsIn("Source,Target,Type,Weight\na,b,Undirected,low\nb,c,Directed,low")).toHaveLength(3);
    expect(await noteCodes("from,to,cost,two-way\na,b,low,yes")).toEqual(["direction-ignored"]);
  });
});

describe("a table that could be misread is refused", () => {
  it.each([
    ["under an unknown header", "nach,von,Kosten\na,b,low", "unknown-header", '"nach", "von", "Kosten"'],
    ["without a column for one end", "from,cost\nSaint-Denis,low", "missing-column", '"to"'],
    ["without one of the bounds", "from,to,muL,muU,nuL\na,b,0.1,0.2,0.3", "missing-column", "nu_upper"],
    ["with a heading twice", "from,to,cost,cost\na,b,low,high", "ambiguous-columns", '"cost", "cost"'],
    ["with a column for each rater", "from,to,Ann,Bo\na,b,low,high", "ambiguous-columns", "rater's"],
    ["with merged headings over the bounds", paper("from,to,μ,,ν,"), "ambiguous-columns", "mu_lower"],
    [
      "with mU and nU, which look like mu and nu",
      paper("from,to,mL,mU,nL,nU"),
      "ambiguous-columns",
      "mu_lower",
    ],
    ["with decimal commas between commas", `${HEADER}\n1,2,0,4,0,5,0,3,0,4`, "bad-row", "decimal commas"],
    ["with a comma in an unquoted name", "cost,from,to\nlow,New York, NY,Boston", "bad-row", "needs quotes"],
    ["with an unclosed quote", 'from,to,cost\na,b,low\n"b,c,low\nc,d,low', "bad-quotes", "row 3"],
    ["with an arc that ran into the header", paper().replace("\n", ","), "bad-row", "row 1"],
    ["with no header and a rater after each arc", "1-2,Ann,low", "unknown-header", "row 1"],
    ["with an arc above the header", "a,b,low\nfrom,to,cost\nb,c,low", "bad-row", "row 1"],
    ["with no header and a faulty first arc", "a,b,lwo\nb,c,low", "unknown-header", "row 1"],
    ["with no header and a first arc cut short", "1,2\n2,3,low", "missing-cost", "row 1"],
    ["with an arc that has two hyphens", "arc,cost\nSaint-Denis-Paris,low", "bad-arc", "A → B"],
    ["with an arc that became a date", "arc,cost\n02-Jan,low", "bad-arc", "date"],
    ["with a spreadsheet error for a name", "from,to,cost\n#REF!,b,low", "spreadsheet-error", "#REF!"],
    ["with a term and bounds that differ", `${HEADER},cost\na,b,${HIGH},low`, "conflicting-costs", '"low"'],
    [
      "with two labels for a node",
      "from,to,from_label,cost\n1,2,A,low\n1,3,B,low",
      "conflicting-labels",
      "row 3",
    ],
    ["with one number that has a decimal comma", "from;to;cost\na;b;0,1", "crisp-cost", "single number"],
    ["with a header and nothing else", HEADER, "empty", "no arcs"],
    ["with nothing at all", " \n", "empty", "empty"],
  ])("%s", (_, text, code, words) => expectRefusal(text, code, words));
});
