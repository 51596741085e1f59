/** The page is light in every colour scheme, like its figures. Colour is never the only sign of a status. */
export const STYLE = `
:root { color-scheme: only light; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1rem; max-width: 62rem; color: #222; background: #fff; overflow-wrap: anywhere;
  font: 15px/1.45 system-ui, Helvetica, Arial, sans-serif; }
body.wide { max-width: 84rem; }
h1 { margin: 0.5rem 0; font-size: 1.6rem; }
h2 { margin: 1.8rem 0 0.6rem; padding-bottom: 0.2rem; border-bottom: 1px solid #bbb; font-size: 1.2rem; }
h3 { margin: 0.8rem 0 0; font-size: 1rem; }
h1, h2, h3 { break-after: avoid; }
ul { margin: 0.3rem 0; padding-left: 1.2rem; }
dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 0.1rem 1rem; }
dd { margin: 0; }
dt, figcaption, small, .note { color: #555; }
.ok { --ink: #0b6b3a; --tint: #eef8f1; }
.weak, .doubt { --ink: #8a4b00; --tint: #fff3d6; }
.failed, .outside { --ink: #a31515; --tint: #fdecec; }
.banner { margin: 0.8rem 0; padding: 0.6rem 0.9rem; border: 1px solid var(--ink); border-left-width: 0.6rem;
  background: var(--tint); break-inside: avoid; }
.banner.weak, .banner.failed { border-width: 3px 3px 3px 0.6rem; font-size: 1.15rem; font-weight: 600; }
.status { padding: 0 0.35em; border: 2px solid; border-radius: 0.25em; color: var(--ink); background: var(--tint);
  font-weight: 700; white-space: nowrap; }
.scroll { margin: 0.8rem 0; overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
thead th { border-bottom-color: #555; }
tbody th { font-weight: 400; }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
thead .number { white-space: normal; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 21rem), 1fr)); gap: 1rem 2rem; }
figure { margin: 0; min-width: 0; break-inside: avoid; }
figure > div > svg { display: block; max-width: 100%; height: auto; }
figure.large { grid-column: 1 / -1; }
figure.large > div > svg { min-width: 38rem; }
figcaption { font-size: 0.87rem; }
figure.missing { padding: 0.6rem 0.9rem; border: 1px dashed #999; align-self: start; }
.tracks { width: 100%; font-size: 0.9rem; }
.tracks small { display: block; }
.tracks td small { white-space: nowrap; }
.tracks tbody th { min-width: 6rem; font-weight: 600; overflow-wrap: anywhere; }
.tracks tbody th small { font-weight: 400; }
.tracks td:last-child { min-width: 12rem; overflow-wrap: anywhere; }
.tracks ul { margin: 0; }
.tracks tr.weak, .tracks tr.failed { background: var(--tint); }
@media screen and (max-width: 40rem) {
  body { padding: 0.6rem; }
  table { font-size: 0.82rem; }
  th, td { padding: 0.2rem 0.3rem; }
}
@media screen and (max-width: 60rem) {
  .tracks thead { display: none; }
  .tracks tr { display: flex; flex-wrap: wrap; padding: 0.4rem 0; border-bottom: 1px solid #bbb; }
  .tracks th, .tracks td { border: 0; text-align: left; white-space: normal; }
  .tracks td:nth-child(3), .tracks td:last-child { flex-basis: 100%; }
  .tracks td::before { display: block; font-weight: 600; }
  .tracks td:nth-child(4)::before { content: 'a (km)'; }
  .tracks td:nth-child(5)::before { content: 'e'; }
  .tracks td:nth-child(6)::before { content: 'i (deg)'; }
  .tracks td:nth-child(7)::before { content: 'rms/sigma'; }
}
@media print {
  body { padding: 0; font-size: 10pt; print-color-adjust: exact; }
  .scroll { overflow: visible; }
  .figures { grid-template-columns: 1fr 1fr; }
  figure.large > div > svg { min-width: 0; }
  .tracks { font-size: 7.5pt; }
  .tracks th, .tracks td { padding: 2pt 3pt; }
  .tracks .number, .tracks td small { white-space: normal; }
  .tracks tbody th, .tracks td:last-child { min-width: 4rem; }
}
`;
