import { decode, Parser } from 'saxen';
import { giveWay } from '../../core/base/in-slices.ts';
import { FormatError } from './format-error.ts';
import { checkDepth, checkElementCount } from './limits.ts';
import { parseTextFile } from './text.ts';

const SLICE_LENGTH = 128 * 1024;

/** Names come without their namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** The element's own text, trimmed. */
  text: string;
}

interface XmlVisitor {
  open: (name: string, attributes: Record<string, string>) => void;
  text?: (piece: string) => void;
  close?: () => void;
}

/** A bare `&` is let through, and entities that the document declares are never expanded. */
export async function visitXml(xml: string, visitor: XmlVisitor): Promise<void> {
  let depth = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      checkDepth(++depth);
      visitor.open(localName(name), decoded(attributes()));
    })
    .on('text', (piece) => visitor.text?.(decode(piece)))
    .on('cdata', (piece) => visitor.text?.(piece))
    .on('closeTag', () => {
      depth--;
      visitor.close?.();
    })
    .on('error', () => {
      throw new FormatError('its XML is damaged or cut short');
    });

  for (let at = 0; at < xml.length; at += SLICE_LENGTH) {
    parser.write(xml.slice(at, at + SLICE_LENGTH));
    await giveWay();
  }
  parser.end();
}

/** Gives a nameless element around the roots, since some frontends write more than one. */
export async function parseXml(xml: string): Promise<XmlElement> {
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open: XmlElement[] = [];
  const current = (): XmlElement => open.at(-1) ?? document;
  let count = 0;

  await visitXml(xml, {
    open(name, attributes) {
      const element = { name, attributes, children: [], text: '' };
      checkElementCount(++count);
      current().children.push(element);
      open.push(element);
    },
    text: (piece) => (current().text += piece),
    close() {
      current().text = current().text.trim();
      open.pop();
    },
  });
  return document;
}

export const parseXmlFile = <T>(path: string, read: (document: XmlElement) => T): Promise<T> =>
  parseTextFile(path, async (text) => read(await parseXml(text)));

/** Every element at a path such as `gameList/game`, whatever the case of the names. */
export const elementsAt = (from: XmlElement, path: string): XmlElement[] =>
  path
    .toLowerCase()
    .split('/')
    .reduce(
      (parents, step) =>
        parents.flatMap(({ children }) =>
          children.filter(({ name }) => name.toLowerCase() === step),
        ),
      [from],
    );

/** The first text at a path. Undefined when there is none, or it is blank. */
export const textAt = (from: XmlElement, path: string): string | undefined =>
  elementsAt(from, path).find(({ text }) => text !== '')?.text;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const decoded = (attributes: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [localName(key), decode(value)]),
  );
