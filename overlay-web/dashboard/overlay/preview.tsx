import { layoutOf, queryOf, type Look } from './look.ts';

/** The real overlay. It connects as any other does, and so counts among them. */
export function Preview({ overlayUrl, look }: { overlayUrl: string; look: Look }) {
  const { title, width, height } = layoutOf(look);
  // The policy allows frames only from the name under which this page was opened.
  const src = new URL(overlayUrl).pathname + queryOf(look);
  // A new frame for each address, which keeps them out of the Back button's history.
  return (
    <div class="preview">
      <iframe
        key={src}
        src={src}
        title={`Preview: ${title}`}
        tabIndex={-1}
        style={{ aspectRatio: `${width} / ${height}`, maxWidth: `${width * 0.7}px` }}
      />
    </div>
  );
}
