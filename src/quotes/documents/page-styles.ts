/** What the buyer's pages need beyond the document's own stylesheet. */
export const PAGE_STYLES = `
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 10px }
.bar p { flex: 1 1 auto; font-size: 20px; line-height: 1.25 }
.button { display: inline-block; min-height: 44px; padding: 10px 20px; border: 1px solid #8892a2; border-radius: 6px;
  background: #fff; color: var(--text); font: inherit; font-weight: 600; text-align: center; text-decoration: none;
  cursor: pointer }
.button:hover { box-shadow: 0 1px 4px #1a213055 }
.primary { background: var(--accent); border-color: var(--accentText); color: var(--onAccent) }
:focus-visible { outline: 2px solid var(--accentText); outline-offset: 2px }
.answer { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 0 48px; border-top: 0 }
.answer .mark { grid-column: 1 / -1 }
.hint { color: var(--muted); margin-bottom: 20px }
label { display: block; font-weight: 600; margin-bottom: 6px }
input[type='text'], textarea { display: block; width: 100%; padding: 10px 12px; border: 1px solid #8892a2;
  border-radius: 6px; color: inherit; font: inherit; font-size: 16px }
textarea { resize: vertical }
.tick { display: flex; gap: 12px; margin: 16px 0 0; font-weight: 400 }
.tick input { flex: none; width: 22px; height: 22px; accent-color: var(--accentText) }
form .button { margin: 18px 0 10px }
input[aria-invalid], textarea[aria-invalid] { border-color: #b3261e; box-shadow: 0 0 0 1px #b3261e }
.fault { color: #b3261e; font-weight: 600; margin-top: 6px }
details { border-bottom: 1px solid var(--rule) }
details:first-child { border-top: 1px solid var(--rule) }
summary { padding: 12px 0; font-weight: 600; color: var(--accentText); cursor: pointer }
details form { padding-bottom: 16px }
details label { font-weight: 400 }
.notice { width: 100%; max-width: 600px; margin: 8vh auto 0; font-size: 16px }
.notice .logo, .notice .issuer { margin-bottom: 28px }
.notice h1 { font-size: 26px; line-height: 1.25 }
.notice h1 ~ * { margin-top: 14px }
@media screen and (max-width: 700px) {
  .bar { padding: 14px 18px 2px }
  .bar p { flex-basis: 100% }
  .bar .button { flex: 1 }
  .answer { grid-template-columns: minmax(0, 1fr) }
  .others { margin-top: 24px }
  form .button { width: 100% }
  .notice { margin-top: 0; max-width: none }
}
@media print { .bar, .answer { display: none } }
`;
