// What a table shows only where it goes on, on a later page or in a later column. Its room is the same in every part,
// so where the pages break does not depend on it, and Typst needs no further layout.

// For the head of a table: its content, and `again` in each repeat.
#let first-time(key: none, again: none, body) = [#context {
    let places = query(label(key))
    if places.len() > 0 and places.first().location() != here() { pdf.artifact([#again]) } else { body }
  }#label(key)]

// The title is unseen over the first part, and not absent: Typst lays a book out again if what was measured turns up late.
#let repeated(key, title) = first-time(key: key, again: title, pdf.artifact(hide(title)))

// A table with room for a title over each part. Over the first, that room lies on what is before it.
// The first cell of the head carries the title, so that the table has no row that its author did not write.
#let with-title(key, title, width, inset, head, set-table) = {
  if head.len() == 0 { return set-table(head) }
  let height = measure(title, width: width).height
  let sign = if text.dir == rtl { 1 } else { -1 }
  let carried = place(
    top + start,
    dx: sign * inset.at("left", default: inset.x),
    dy: -inset.at("top", default: inset.y) - height,
    repeated(key, box(width: width, height: height, title)),
  )
  let (first, ..others) = head
  let (body, ..fields) = if [#first].func() == table.cell { first.fields() } else { (body: first) }
  v(-height)
  block(width: 100%, spacing: 0pt, inset: (top: height), set-table((table.cell(..fields, carried + body), ..others)))
}

// The same for a table with no head to repeat, or of another template. It takes Typst longer.
#let running-table(key: none, continued: none, body) = block(width: 100%, spacing: 1.22em, layout(room => {
  let height = measure(continued, width: room.width).height
  v(-height)
  block(spacing: 0pt, grid(
    columns: 100%,
    grid.header(block(width: 100%, height: height, repeated(key, continued))),
    body,
  ))
}))
