import { SaxesParser } from "saxes";
import { lineAt } from "../bytes/decode.js";
import { Refusal } from "../common/findings.js";
import { MAX_DEPTH, tooDeep } from "../common/limits.js";

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent: Element | undefined;
  /** The text directly inside it, complete once it closes. */
  text: string;
}

export interface XmlVisitor {
  open?(element: Element): void;
  close?(element: Element): void;
}

/** Walks an XML document without building its tree. Entity definitions and absurd nesting are refused. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const start = xml.length - xml.trimStart().length;
  const linesAbove = lineAt(xml, start) - 1;
  const parser = new SaxesParser();
  const line = (): number => linesAbove + parser.line;
  let current: Element | undefined;
  let depth = 0;
  const addText = (text: string): void => {
    if (current) current.text += text;
  };

  parser.on("error", ({ message }) => {
    throw new Refusal(
      "bad-xml",
      `The XML is broken: ${message.replace(/^\d+:\d+: /, "").slice(0, 200)}`,
      line(),
    );
  });
  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    throw new Refusal(
      "xml-entities",
      "The XML defines entities, which are not read. Write their text out.",
      line(),
    );
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw tooDeep(line());
    current = {
      name: name.slice(name.indexOf(":") + 1),
      attributes,
      line: line(),
      parent: current,
      text: "",
    };
    visitor.open?.(current);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    if (current) visitor.close?.(current);
    current = current?.parent;
    depth--;
  });
  parser.write(xml.slice(start)).close();
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (it) => `&#${it.charCodeAt(0)};`);
}
