import { element } from '../../shared/element.ts';

/** A plain link to the bot could not carry the admin token. */
export function saveFile(name: string, content: Blob): void {
  const link = element('a', '');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
