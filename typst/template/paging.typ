// Breaks, keeps and columns.

#import "book.typ": turn-page
#import "theme.typ": base-size, settings

#let page-break(opens: "page", _) = turn-page(opens)
#let column-break(_) = colbreak(weak: true)

// Goes on in the next column or page, unless so many em are left in this one. It takes no room.
#let room-needed(height: "0", _) = {
  block(height: float(height) * base-size, breakable: false, sticky: true, below: 0pt)
  v(-float(height) * base-size)
  v(0pt, weak: true)
}

// For what may be longer than a page, and then has to be broken.
#let kept-whole(body) = block(width: 100%, spacing: 1.3em, layout(room => {
  block(width: 100%, breakable: measure(body, width: room.width).height > room.height * 0.95, body)
}))

// The content of a cell, in a row that is at least so many em high. The cell's padding counts.
#let at-least(height: "0", body) = stack(
  dir: ltr,
  block(width: 0pt, height: calc.max(0, float(height) - 1) * base-size),
  block(width: 100%, body),
)

#let in-columns(count: "1", gap: "0", body) = {
  set page(columns: int(count))
  set columns(gutter: float(gap) * base-size)
  // An index runs on in these.
  show columns: it => context if page.columns == 1 { it } else { it.body }
  body
}

// Across the columns: at the top of the page, or if it `floats`, at its nearer end. What is too long for that gets pages with one column.
// It has only the marks of its `notes`.
#let spanning(floats: none, notes: none, body) = context {
  let margins = settings.margins
  let made = {
    show pagebreak: none
    block(width: 100%, body)
  }
  let called = if notes != none { place(hide(notes)) }
  let (width, height) = (settings.width - margins.inner - margins.outer, settings.height - margins.top - margins.bottom)
  if measure(made, width: width * 1pt).height < height * 0.75pt {
    place(if floats == none { top } else { auto }, scope: "parent", float: true, clearance: 2em, made)
    called
  } else {
    set page(columns: 1)
    called
    body
  }
}
