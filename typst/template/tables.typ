// Tables.

#import "/gulp-hdoc/fitting.typ": breaking, fit-columns, items-of
#import "/gulp-hdoc/looks.typ": framed, look-at
#import "theme.typ": hairline, leading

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
  least: "",
  most: "",
  rows: "1",
  shares: none,
  share: none,
  open: "",
  head: none,
  repeat: none,
  look: none,
  cells,
) = {
  let look = look-at(look)
  set text(0.94em) if "size" not in look.text
  set text(..look.text)
  set par(justify: false, spacing: leading + 0.25em)
  // Its padding is that of its cells.
  framed((..look, inset: (:)), leading, width: 100%, spacing: 1.3em, layout(room => {
    let (widths, scale, longest) = fit-columns(least, most, shares, share, room.width)
    set text(scale * 1em)
    let edges = (
      top: table.hline(y: 0, stroke: none),
      bottom: table.hline(y: int(rows), stroke: none),
      left: table.vline(x: 0, stroke: none),
      right: table.vline(x: widths.len(), stroke: none),
    )
    breaking(longest, table(
      columns: widths,
      align: if look.align == none { start } else { look.align } + top,
      inset: (x: 0.5em, y: 0.55em, ..look.inset),
      stroke: hairline,
      ..if head != none { (table.header(repeat: repeat != none, ..items-of(head)),) },
      ..items-of(cells),
      ..open.split().map(side => edges.at(side)),
    ))
  }))
}
