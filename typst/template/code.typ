// Code in a sentence, listings and verse.

#import "/gulp-hdoc/fitting.typ": fit-listing, items-of
#import "/gulp-hdoc/looks.typ": framed, lettered, look-at
#import "blocks.typ": para
#import "theme.typ": accent, base-size, hairline, leading, settings, spacing, tint

#let code-text(size, body) = text(
  size,
  font: settings.fonts.code,
  hyphenate: false,
  ligatures: false,
  overhang: false,
  body,
)
#let code(body) = code-text(0.82em, body)
#let key(body) = {
  let cap = highlight.with(
    fill: tint,
    stroke: hairline,
    radius: 0.15em,
    extent: 0.15em,
    top-edge: 0.95em,
    bottom-edge: -0.3em,
  )
  h(0.18em) + cap(code(body)) + h(0.18em)
}
#let line-number(body) = text(fill: luma(125), body)

#let token-colors = (
  (
    ("#5c636d", "comment quote"),
    ("#7d2aa3", "keyword name selector-tag section deletion"),
    ("#136336", "string regexp addition"),
    ("#8a3f00", "number literal variable meta"),
    ("#1453a6", "title attr attribute built_in type"),
  )
    .map(((color, kinds)) => kinds.split().map(kind => (kind, rgb(color))))
    .join()
    .to-dict()
)

#let token(kind: "", body) = if kind in token-colors { text(fill: token-colors.at(kind), body) } else { body }

#let callout(body) = box(fill: accent, radius: 1em, inset: (x: 0.3em), outset: (y: 0.24em), {
  text(base-size * 0.68, font: settings.fonts.code, fill: white, weight: "bold", style: "normal", body)
})

#let lines(columns: "0", rows: "1", body) = ((columns: int(columns), rows: int(rows), body: body),)

// A line that is too long hangs, with an arrow before each part that goes on. The arrow is drawn, so it is not copied with the code.
#let wrapped(width, body) = context {
  let made = {
    set par(hanging-indent: 1.6em)
    para(body)
  }
  let (first, step) = (measure("0").height, measure(par("0\n0")).height - measure("0").height)
  let count = calc.round((measure(made, width: width).height - first) / step)
  let arrow = curve(
    stroke: 0.5pt + luma(140),
    curve.line((0em, 0.4em)),
    curve.line((0.75em, 0.4em)),
    curve.move((0.5em, 0.18em)),
    curve.line((0.75em, 0.4em)),
    curve.line((0.5em, 0.62em)),
  )
  block(width: 100%, spacing: par.leading, breakable: count > 12, {
    for row in range(if count > 12 { 0 } else { int(count) }) { place(dx: 0.4em, dy: (row + 1) * step, arrow) }
    made
  })
}

#let listing(kind: "", look: none, runs) = {
  let (runs, look) = (items-of(runs), look-at(look))
  if runs.len() == 0 { return }
  show raw: set text(base-size * 0.78, font: settings.fonts.code, dir: ltr, ligatures: false)
  show raw: set par(justify: false, leading: 0.58em, spacing: 0.58em, hanging-indent: 0pt, first-line-indent: 0pt)
  show raw: set align(left)
  let is-short = runs.map(run => run.rows * calc.ceil((run.columns + 1) / 50)).sum() <= 10
  show raw: _ => framed(
    look,
    leading,
    width: 100%,
    spacing: spacing.em * base-size,
    inset: 0.85em,
    radius: 2pt,
    ..if settings.tints-listings { (fill: tint, stroke: 0.4pt + luma(222)) },
    breakable: not is-short,
    lettered(look, layout(room => {
      set par(spacing: par.leading)
      let (scale, columns) = fit-listing(runs, room.width)
      set text(scale * 1em)
      for (at, run) in runs.enumerate() {
        let made = if run.columns <= columns or run.rows > 1 { para(run.body) } else { wrapped(room.width, run.body) }
        // Typst leaves no line of a run alone on a page, but the first or the last run may be one line.
        let keeps = (at == 0 and run.rows == 1) or (at == runs.len() - 2 and runs.last().rows == 1 and run.rows <= 4)
        if keeps and not is-short { block(width: 100%, spacing: par.leading, sticky: true, made) } else { made }
      }
    })),
  )
  raw("", block: true)
}

#let verse(kind: "", runs) = block(width: 100%, {
  set par(justify: false, spacing: leading)
  for run in items-of(runs) { para(run.body) }
})
