/** The filters are check boxes that these rules read, so the page needs no script. */
export const STYLE = `
:root{color-scheme:light dark;--text:#1f2328;--muted:#59636e;--page:#fff;--panel:#f6f8fa;--line:#d1d9e0;--link:#0969da;
--error:#cf222e;--warning:#8a5a00;--info:#0969da;--good:#1a7f37;--removed:#ffebe9;--added:#dafbe1;--mark:#fff1a8}
@media(prefers-color-scheme:dark){:root{--text:#e6edf3;--muted:#9da7b3;--page:#0d1117;--panel:#161b22;--line:#3d444d;
--link:#6cb6ff;--error:#ff7b72;--warning:#e3b341;--info:#6cb6ff;--good:#56d364;--removed:#3c1618;--added:#12301d;--mark:#5a4700}}
*{box-sizing:border-box}
body{margin:0 auto;padding:2rem 1rem;max-width:64rem;font:15px/1.5 system-ui,sans-serif;color:var(--text);background:var(--page);overflow-wrap:anywhere}
h1{margin:0;font-size:1.5rem;line-height:1.3}h2{margin:2rem 0 .5rem;font-size:1.15rem}p{margin:.25rem 0}a{color:var(--link)}
code,pre,h3{font:13px/1.5 ui-monospace,SFMono-Regular,Consolas,monospace}
:not(pre)>code{padding:.1em .3em;border-radius:4px;background:var(--panel)}
pre{margin:.5rem 0;padding:.5rem .75rem;border-radius:6px;background:var(--panel);white-space:pre-wrap}
mark{background:var(--mark);color:inherit}del,ins{display:block;text-decoration:none}del{background:var(--removed)}ins{background:var(--added)}
:focus-visible{outline:2px solid var(--link);outline-offset:2px}summary{cursor:pointer}
.muted{color:var(--muted);font-size:.875rem}.notice{margin:.75rem 0;padding:.25rem .75rem;border-left:4px solid var(--warning)}
.passed,.ready{color:var(--good)}.failed,.blocker{color:var(--error)}.review{color:var(--warning)}
fieldset{position:sticky;top:0;display:flex;flex-wrap:wrap;gap:.5rem;margin:1rem 0 0;padding:.5rem 0;border:0;background:var(--page)}
legend{float:left;padding:.25rem .25rem .25rem 0;color:var(--muted)}
label{padding:.25rem .75rem;border:1px solid var(--line);border-radius:2rem;cursor:pointer}
.file{margin:1rem 0;border:1px solid var(--line);border-radius:8px;overflow:hidden}
h3{margin:0;padding:.5rem 1rem;background:var(--panel);font-weight:600}
article{padding:.75rem 1rem;border-top:1px solid var(--line);box-shadow:inset 4px 0 var(--tone)}
article b{color:var(--tone)}.error{--tone:var(--error)}.warning{--tone:var(--warning)}.info{--tone:var(--info)}
body:has(#error:not(:checked)) article.error,body:has(#warning:not(:checked)) article.warning,
body:has(#info:not(:checked)) article.info,body:has(#error) .file{display:none}
body:has(#error:checked) .file.has-error,body:has(#warning:checked) .file.has-warning,body:has(#info:checked) .file.has-info{display:block}
table{width:100%;border-collapse:collapse;overflow-wrap:break-word}th,td{padding:.4rem .6rem;border-bottom:1px solid var(--line);text-align:left;vertical-align:top}
body>main>details{margin-top:2rem}body>main>details>summary{font-size:1.15rem;font-weight:600}
`;
