/** Builds an element. A string among the children becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

/** Gives an element its text, or hides it when there is none. */
export function showText(target: HTMLElement, text: string | null): void {
  target.textContent = text;
  target.hidden = text === null;
}
