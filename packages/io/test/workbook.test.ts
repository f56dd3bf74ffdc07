import { constants, deflateRawSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, Zip, type ZipInputFile, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import writeExcelFile, { type SheetData } from "write-excel-file/node";
import { readNetwork, readScale } from "../src/index.js";
import {
  arcsIn,
  expectNote,
  expectRefusal,
  fixture,
  HEADINGS,
  HIGH,
  LOW,
  notation,
  noteCodes,
  PAPER,
  remediesFor,
} from "./support.js";

const SHEET = "xl/worksheets/sheet1.xml";
const paperRows = [HEADINGS, ...PAPER.map((arc) => arc.map(Number))];
const oneArc = (cost: string): SheetData => [
  ["from", "to", "cost"],
  ["a", "b", cost],
];

function workbook(sheets: Record<string, SheetData>): Promise<Uint8Array> {
  return writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

function edit(book: Uint8Array, path: string, old: string | RegExp, replacement: string): Uint8Array {
  const parts = unzipSync(book);
  const xml = strFromU8(parts[path]);
  expect(xml).toMatch(old);
  return zipSync({ ...parts, [path]: strToU8(xml.replace(old, replacement)) });
}

describe("a workbook gives the paper's network", () => {
  it("as openpyxl saves it", async () => {
    expect(await arcsIn(fixture("paper.openpyxl.xlsx"))).toEqual(PAPER);
  });

  it.each<[string, SheetData]>([
    ["with numbers", paperRows],
    ["below a title and right of a margin", [["Costs"], [], ...paperRows.map((row) => [null, ...row])]],
    [
      "with decimal commas in text cells",
      paperRows.map((row) => row.map((cell) => ` ${cell}`.replace(".", ","))),
    ],
    [
      "with fractions shown as percentages",
      [
        HEADINGS,
        ...PAPER.map(([from, to, ...bounds]) => [
          from,
          to,
          ...bounds.map((value) => ({ value, format: "0%" })),
        ]),
      ],
    ],
    ["with lines pasted into one column", PAPER.map((arc) => [`(${arc[0]},${arc[1]}) ${notation(arc)}`])],
  ])("%s", async (_, rows) => {
    expect(await arcsIn(await workbook({ Arcs: rows }))).toEqual(PAPER);
  });
});

describe("sheets", () => {
  it("need no naming when just one holds a network", async () => {
    const book = await workbook({ About: [["Made up for a test"]], Arcs: oneArc("low") });
    expect(await arcsIn(book)).toEqual([["a", "b", ...LOW]]);
    expect(await noteCodes(book)).toEqual(["other-sheets"]);
  });

  it("are chosen by name or number when several do", async () => {
    const book = await workbook({ Summer: oneArc("low"), Winter: oneArc("high") });
    await expectRefusal(book, "ambiguous-sheet", '"Summer", "Winter"');
    expect(await remediesFor(book)).toEqual(["sheet"]);
    await expectRefusal(book, "unknown-sheet", '"Summer", "Winter"', { sheet: "Spring" });
    for (const sheet of ["winter", "2", 2])
      expect(await arcsIn(book, { sheet })).toEqual([["a", "b", ...HIGH]]);
  });

  it("are passed over when hidden", async () => {
    const book = await workbook({ Old: oneArc("high"), New: oneArc("low") });
    expect(await arcsIn(edit(book, "xl/workbook.xml", 'name="Old"', '$& state="hidden"'))).toEqual([
      ["a", "b", ...LOW],
    ]);
  });

  it("are named in a problem, with the row as the spreadsheet numbers it", async () => {
    const book = await workbook({ Arcs: [[], [], ...oneArc("lwo")] });
    await expectRefusal(book, "unknown-term", 'a.xlsx, sheet "Arcs", row 4 (a → b)', { name: "a.xlsx" });
  });

  it("may hold a scale beside the network", async () => {
    const book = await workbook({
      Arcs: oneArc("calm"),
      Scale: [
        ["term", "mu", "nu"],
        ["calm", 0.1, 0.9],
      ],
    });
    expect(await arcsIn(book, { scale: await readScale(book) })).toEqual([["a", "b", 0.1, 0.1, 0.9, 0.9]]);
  });
});

describe("cells", () => {
  const matrix: SheetData = [
    [null, "A", "B"],
    ["A", "-", "low"],
    ["B", "high", "-"],
  ];
  const withB3 = async (xml: string): Promise<Uint8Array> =>
    edit(await workbook({ matrix }), SHEET, /<c r="B3".*?<\/c>/, xml);

  it("keep leading zeros, typed or shown by a format", async () => {
    const book = await workbook({
      Arcs: [
        ["from", "to", "cost"],
        ["007", { value: 8, format: "000" }, "low"],
      ],
    });
    expect(await arcsIn(book)).toEqual([["007", "008", ...LOW]]);
  });

  it.each([
    [1.1, "0.00", 'B2 as "1.1"'],
    [7, '"N"000', 'B2 as "7"'],
    [102, "00-00", 'B2 as "102"'],
    [8.5 / 24, "hh:mm", "B2"],
  ])("that name a node by %d in the format %s get a note", async (value, format, words) => {
    const book = await workbook({
      Arcs: [
        ["from", "to", "cost"],
        ["a", { value, format }, "low"],
      ],
    });
    expect((await readNetwork(book)).notes).toEqual([
      { code: "formatted-names", message: expect.stringContaining(words) },
    ]);
  });

  it("that name a matrix's nodes in a format get a note", async () => {
    const seven = { value: 7, format: '"N"000' };
    const book = await workbook({
      Arcs: [
        [null, "A", seven],
        ["A", "-", "low"],
        [seven, "-", "-"],
      ],
    });
    expect((await readNetwork(book)).notes[0].message).toContain('C1 as "7", A3 as "7"');
  });

  it("get no note for a format that changes no name", async () => {
    const row = [
      { value: 7, format: "0" },
      { value: 1.25, format: "0.00" },
      { value: 0.4, format: "0%" },
      0.5,
    ];
    expect(await noteCodes(await workbook({ Arcs: [["from", "to", "mu", "nu"], row] }))).toEqual([]);
  });

  it("count for each row that they are merged over", async () => {
    const rows = [
      ["arc", "rater", "cost"],
      [{ value: "(a,b)", rowSpan: 2 }, "A", "low"],
      [null, "B", "low"],
    ];
    expect(await arcsIn(await workbook({ rows }))).toEqual([
      ["a", "b", ...LOW.map((it) => expect.closeTo(it, 12))],
    ]);
  });

  it("give a formula's saved result", async () => {
    expect(await arcsIn(await withB3('<c r="B3" t="str"><f>C2</f><v>low</v></c>'))).toContainEqual([
      "B",
      "A",
      ...LOW,
    ]);
  });

  it("with an error or an uncalculated formula do not pass for blank", async () => {
    await expectRefusal(await withB3('<c r="B3" t="e"><v>#REF!</v></c>'), "spreadsheet-error", "#REF!");
    await expectRefusal(await withB3('<c r="B3"><f>C2</f><v/></c>'), "spreadsheet-error", "no saved result");
  });

  it("in which 1-2 turned into a date are refused", async () => {
    const date = { value: new Date("2020-01-02"), format: "d-mmm" };
    await expectRefusal(
      await workbook({
        Arcs: [
          ["arc", "cost"],
          [date, "low"],
        ],
      }),
      "bad-arc",
      "date",
    );
  });
});

describe("what a workbook does not show plainly", () => {
  const one = () => workbook({ Arcs: oneArc("low") });
  const withA2 = async (xml: string) => edit(await one(), SHEET, /<c r="A2".*?<\/c>/, xml);
  const uncalculated = (book) =>
    edit(book, "xl/workbook.xml", /(<calcPr[^>]*>)?<\/workbook>/, '<calcPr fullCalcOnLoad="1"/></workbook>');

  it("is refused for a formula saved as 0 and never calculated, but not for one that came to 0", async () => {
    const book = await withA2('<c r="A2"><f>1-1</f><v>0</v></c>');
    const calculated = zipSync({ ...unzipSync(book), "xl/calcChain.xml": strToU8("<calcChain/>") });
    expect(await arcsIn(calculated)).toEqual([["0", "b", ...LOW]]);
    for (const it of [book, uncalculated(calculated)])
      await expectRefusal(it, "spreadsheet-error", "never calculated");
  });

  it.each(["9007199254740993", "1.23456789012346E+18"])("is refused for the id %s", async (id) =>
    expectRefusal(await withA2(`<c r="A2"><v>${id}</v></c>`), "rounded-name", id),
  );

  it("counts a cell that is merged across for each rater, and for each column of a matrix", async () => {
    const both = { value: "low", columnSpan: 2 };
    const panel = await workbook({
      Arcs: [
        ["from", "to", "DM1", "DM2"],
        ["a", "b", both, null],
      ],
    });
    expect((await readNetwork(panel)).survey.links.ratings(0)).toHaveLength(2);
    const matrix = await workbook({
      Arcs: [
        [null, "A", "B", "C"],
        ["A", "-", both, null],
        ["B", "-"],
        ["C", "-"],
      ],
    });
    expect((await arcsIn(matrix)).map(([, to]) => to)).toEqual(["B", "C"]);
  });

  it("gets a note for hidden rows and columns", async () => {
    await expectNote(edit(await one(), SHEET, '<row r="2"', '$& hidden="true"'), "hidden-cells", "row 2");
    await expectNote(
      edit(await one(), SHEET, "<sheetData", '<cols><col min="3" max="3" hidden="1"/></cols>$&'),
      "hidden-cells",
      "column C",
    );
  });

  it.each(["1", "true"])("counts dates from 1904 where that is %s", async (flag) => {
    const book = await workbook({
      Arcs: [
        ["from", "to", "cost"],
        ["a", { value: 1, format: "yyyy-mm-dd" }, "low"],
      ],
    });
    const old = edit(
      book,
      "xl/workbook.xml",
      /(<workbookPr[^>]*>)?<(bookViews|sheets)/,
      `<workbookPr date1904="${flag}"/><$2`,
    );
    expect((await arcsIn(old))[0][1]).toBe("1904-01-02");
  });

  it("is read without addresses, beside a chart, and under an escaped name", async () => {
    expect(await arcsIn(edit(await one(), SHEET, / r="\w+"/g, ""))).toEqual([["a", "b", ...LOW]]);
    const two = await workbook({ Chart: oneArc("high"), A_x0020_B: oneArc("low") });
    const charted = edit(
      two,
      "xl/_rels/workbook.xml.rels",
      'relationships/worksheet"',
      'relationships/chartsheet"',
    );
    for (const sheet of [undefined, 2, "A B"])
      expect(await arcsIn(charted, { sheet })).toEqual([["a", "b", ...LOW]]);
  });
});

describe("a workbook is refused", () => {
  const book = fixture("paper.openpyxl.xlsx");

  it("when cut short", () => expectRefusal(book.slice(0, -200), "bad-workbook", "damaged"));

  it("when it is some other zip", () =>
    expectRefusal(zipSync({ "a.csv": strToU8("a") }), "unknown-format", "zip"));

  it("when it defines entities", () =>
    expectRefusal(
      edit(book, SHEET, "<worksheet", '<!DOCTYPE x [<!ENTITY a "b">]>$&'),
      "xml-entities",
      SHEET,
    ));

  it("when a stray cell would make billions of blank ones", () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&';
    return expectRefusal(edit(book, SHEET, "</sheetData>", stray), "too-large", "stray cells");
  });

  it("when it unpacks to over 256 MB, whatever size it declares", async () => {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const size = 257 * 2 ** 20;
    const part: ZipInputFile = { filename: SHEET, size, crc: 0, compression: 8 };
    zip.add(part);
    part.ondata?.(null, deflateRawSync(Buffer.alloc(size), { strategy: constants.Z_RLE }), true);
    zip.end();
    const bomb = Buffer.concat(chunks);
    await expectRefusal(bomb, "too-large", "Unpacked");

    const declaredSize = bomb.lastIndexOf("PK\x01\x02") + 24;
    expect(bomb.readUInt32LE(declaredSize)).toBe(size);
    bomb.writeUInt32LE(1000, declaredSize);
    await expectRefusal(bomb, "bad-workbook", "more than the size it declares");
  });
});
