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
export class XmlWalk {
  readonly #parser = new SaxesParser();
  #position: number;
  /** The line ends that the parser has not been shown. */
  #linesSkipped: number;
  #current: Element | undefined;
  #closed: Element | undefined;
  #depth = 0;

  constructor(
    private readonly xml: string,
    visitor: XmlVisitor,
  ) {
    this.#position = xml.length - xml.trimStart().length;
    this.#linesSkipped = lineAt(xml, this.#position) - 1;
    const parser = this.#parser;
    const addText = (text: string): void => {
      if (this.#current) this.#current.text += text;
    };
    parser.on("error", ({ message }) => {
      const why = message.replace(/^\d+:\d+: /, "").slice(0, 200);
      throw new Refusal("bad-xml", `The XML is broken: ${why}`, this.line);
    });
    parser.on("doctype", (doctype) => {
      if (!doctype.includes("<!ENTITY")) return;
      const why = "The XML defines entities, which are not read. Write their text out.";
      throw new Refusal("xml-entities", why, this.line);
    });
    parser.on("opentag", ({ name, attributes }) => {
      if (++this.#depth > MAX_DEPTH) throw tooDeep(this.line);
      const parent = this.#current;
      this.#current = {
        name: name.slice(name.indexOf(":") + 1),
        attributes,
        line: this.line,
        parent,
        text: "",
      };
      visitor.open?.(this.#current);
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("closetag", () => {
      this.#closed = this.#current;
      if (this.#closed) visitor.close?.(this.#closed);
      this.#current = this.#current?.parent;
      this.#depth--;
    });
  }

  /** How far the text has been read. */
  get position(): number {
    return this.#position;
  }

  get line(): number {
    return this.#linesSkipped + this.#parser.line;
  }

  /** Returns the last element that closed on the way, if any did. */
  readTo(end: number): Element | undefined {
    this.#closed = undefined;
    this.#parser.write(this.xml.slice(this.#position, end));
    this.#position = end;
    return this.#closed;
  }

  /** Passes over whole elements that were read in another way, and hold so many line ends. */
  skipTo(end: number, lines: number): void {
    this.#position = end;
    this.#linesSkipped += lines;
  }

  finish(): void {
    this.readTo(this.xml.length);
    this.#parser.close();
  }
}
