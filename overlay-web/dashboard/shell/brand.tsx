const LOGO = new URL('../logo.svg', import.meta.url).href;

export const Brand = () => (
  <div class="brand">
    <img src={LOGO} alt="" width="28" height="28" />
    bestgame
  </div>
);
