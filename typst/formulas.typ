// The parts of a formula, one for each construct of MathML. Typst spaces and stretches them as TeX would.

#import "fitting.typ": items-of

#let variants = (
  normal: math.upright,
  italic: math.italic,
  bold: it => math.bold(math.upright(it)),
  bold-italic: it => math.bold(math.italic(it)),
  double-struck: math.bb,
  monospace: math.mono,
  script: math.cal,
  bold-script: it => math.bold(math.cal(it)),
  fraktur: math.frak,
  bold-fraktur: it => math.bold(math.frak(it)),
  sans-serif: it => math.sans(math.upright(it)),
  bold-sans-serif: it => math.bold(math.sans(math.upright(it))),
)

#let sign(letter) = [#symbol(letter)]

#let m-token(kind: "mi", variant: none, size: none, middle: none, body) = {
  let letters = if kind == "mo" { body.replace("-", "−") } else { body }
  let is-one = letters.clusters().len() == 1
  let made = if kind == "mtext" or kind == "ms" or kind == "mn" {
    // Text keeps the spaces that it has, and gets no others.
    math.class("normal", text(letters))
  } else if is-one {
    sign(letters)
  } else if letters.contains(regex("\p{L}")) {
    math.op(letters)
  } else {
    letters.clusters().map(sign).join()
  }
  if variant in variants.keys() { made = variants.at(variant)(made) }
  if size != none { math.stretch(made, size: float(size) * 1em) } else if middle != none { math.mid(made) } else {
    made
  }
}

#let m-space(width: "0", _) = h(calc.clamp(float(width), -5, 5) * 1em)

#let m-fenced(body) = math.lr(body)

#let m-root(index: none, body) = math.root(index, body)

#let m-fraction(below: none, bare: none, body) = if bare == none { math.frac(body, below) } else {
  math.vec(delim: none, body, below)
}

#let m-style(color: none, displaystyle: none, scriptlevel: none, body) = {
  set text(fill: rgb(color)) if color != none
  if displaystyle == "true" { math.display(body) } else if scriptlevel in ("1", "+1") { math.script(body) } else if (
    scriptlevel in ("2", "+2")
  ) { math.sscript(body) } else if displaystyle == "false" { math.inline(body) } else { body }
}

#let m-scripts(limits: none, ..scripts, body) = {
  let base = if limits == none { math.scripts(body) } else { math.limits(body, inline: limits == "always") }
  let given = scripts.named().pairs().filter(((_, script)) => script != [])
  math.attach(base, ..given.to-dict())
}

// The combining form of each mark that is an accent.
#let accents = (
  "^": "\u{302}",
  "ˆ": "\u{302}",
  "~": "\u{303}",
  "˜": "\u{303}",
  "∼": "\u{303}",
  "˙": "\u{307}",
  ".": "\u{307}",
  "¨": "\u{308}",
  "´": "\u{301}",
  "ˊ": "\u{301}",
  "`": "\u{300}",
  "ˋ": "\u{300}",
  "˘": "\u{306}",
  "ˇ": "\u{30c}",
  "˚": "\u{30a}",
  "→": "\u{20d7}",
  "←": "\u{20d6}",
  "↔": "\u{20e1}",
)
#let spans = (
  t: ("⏞": math.overbrace, "︷": math.overbrace, "⎴": math.overbracket, "⏜": math.overparen),
  b: ("⏟": math.underbrace, "︸": math.underbrace, "⎵": math.underbracket, "⏝": math.underparen),
)

#let m-accent(mark: "", side: "t", stretchy: "", body) = {
  if mark in ("¯", "‾", "ˉ", "_", "―", "\u{305}", "\u{332}") {
    if side == "t" { math.overline(body) } else { math.underline(body) }
  } else if mark in spans.at(side) {
    spans.at(side).at(mark)(body)
  } else if side == "t" and (mark in accents or mark.contains(regex("^\p{M}$"))) {
    math.accent(body, accents.at(mark, default: mark))
  } else {
    math.attach(math.limits(body), ..((side): sign(mark)))
  }
}

#let m-enclosed(notation: "", body) = {
  let has(word) = word in notation.split()
  let made = body
  if has("updiagonalstrike") or has("updiagonalarrow") { made = math.cancel(made) }
  if has("downdiagonalstrike") { made = math.cancel(made, inverted: true) }
  if has("horizontalstrike") { made = math.cancel(made, angle: 90deg) }
  if has("top") or has("longdiv") or has("actuarial") or notation == "" { made = math.overline(made) }
  if has("bottom") { made = math.underline(made) }
  if has("radical") { made = math.sqrt(made) }
  if has("box") or has("roundedbox") or has("circle") {
    made = box(stroke: 0.04em, inset: (x: 0.25em), outset: (y: 0.3em), math.equation(made))
  }
  made
}

#let m-cell(side: "center", body) = ((side: side, body: body),)

// Typst aligns a matrix as a whole, but turns a cell at its alignment point. Rules go below some rows, and after some columns.
#let m-table(below: "", after: "", rows) = {
  let point = $&$.body
  let set-cell((side, body)) = if side == "left" { point + body } else if side == "right" { body + point } else {
    [#body]
  }
  let cells = items-of(rows).map(row => items-of(row.body).map(set-cell)).filter(row => row.len() > 0)
  let between(list, count) = list.split().map(int).filter(place => place < count)
  if cells.len() > 0 {
    let rules = (hline: between(below, cells.len()), vline: between(after, cells.first().len()))
    math.mat(delim: none, row-gap: 0.35em, augment: rules, ..cells)
  }
}
