// Tables.

#import "/gulp-hdoc/fitting.typ": breaking, fit-columns, items-of
#import "/gulp-hdoc/looks.typ": framed, look-at
#import "/gulp-hdoc/repeats.typ": first-time, running-table, with-title
#import "theme.typ": accent, hairline, leading

// `opens` is there as it is on each call that turns a page.
#let landscape-page(opens: none, body) = {
  set page(flipped: true, columns: 1)
  body
}

// What stands over each part of a table but its first.
#let continued-title(body) = block(width: 100%, inset: (bottom: 1.2em), {
  set par(justify: false)
  align(start, text(0.94em, weight: "bold", fill: accent, hyphenate: false, body))
})

// Between two groups of one table.
#let table-joint(_) = v(0.001pt, weak: true)

// A table whose rules reach those of the cell that it fills.
#let table-in-cell(body) = pad(x: -0.5em, y: -0.55em, text(1em / 0.94, body))

// `length` is the most that a line may have, in em.
#let turned-cell(way: "left", length: "14", body) = context {
  let width = calc.min(measure(body).width + 0.1pt, float(length) * 1em.to-absolute())
  rotate(if way == "right" { 90deg } else { -90deg }, reflow: true, block(width: width, align(start + top, body)))
}

#let cell(colspan: "1", rowspan: "1", heading: none, whole: none, open: none, background: none, level: none, body) = {
  let look = (:)
  if whole != none { look.breakable = false }
  if open != none { look.stroke = open.split().map(side => (side, none)).to-dict() }
  if heading != none { look.fill = rgb("#e7ebf1") }
  if background != none { look.fill = rgb(background) }
  if level != none { look.align = start + if level == "middle" { horizon } else { bottom } }
  (
    table.cell(colspan: int(colspan), rowspan: int(rowspan), ..look, if heading == none { body } else {
      text(weight: "bold", body)
    }),
  )
}

#let data-table(
  firm: none,
  words: none,
  least: "",
  most: "",
  rows: "1",
  shares: none,
  share: none,
  open: "",
  head: none,
  repeat: none,
  continued: none,
  key: none,
  look: none,
  cells,
) = {
  let look = look-at(look)
  let inset = (x: 0.5em, y: 0.55em, ..look.inset)
  set text(0.94em) if "size" not in look.text
  set text(..look.text)
  set par(justify: false, spacing: leading + 0.25em)
  // Its padding is that of its cells.
  framed((..look, inset: (:)), leading, width: 100%, spacing: 1.3em, layout(room => {
    let (widths, scale, longest, divides) = fit-columns(least, most, shares, share, room.width, words: words, firm: firm)
    // Ragged lines need no hyphens while every word fits its column.
    set text(hyphenate: false) if longest == none and "hyphenate" not in look.text
    let edges = (
      top: table.hline(y: 0, stroke: none),
      bottom: table.hline(y: int(rows), stroke: none),
      left: table.vline(x: 0, stroke: none),
      right: table.vline(x: widths.len(), stroke: none),
    )
    let set-table(head) = text(scale * 1em, breaking(longest, divides: divides, table(
      columns: widths,
      align: if look.align == none { start } else { look.align } + top,
      inset: inset,
      stroke: hairline,
      ..if head != none { (table.header(repeat: repeat != none, ..items-of(head)),) },
      ..items-of(cells),
      ..open.split().map(side => edges.at(side)),
    )))
    if continued == none { set-table(head) } else {
      let title = text(if "size" in look.text { text.size } else { text.size / 0.94 }, continued)
      with-title(key, title, room.width, inset, items-of(head), set-table)
    }
  }))
}
