// What depends on where the pages break: page numbers, the ranges of an index, and running heads.

#let folio(place) = {
  let pattern = place.page-numbering()
  numbering(if pattern == none { "1" } else { pattern }, ..counter(page).at(place))
}

#let anchor(id: none, _) = if id != none [#metadata(none)#label(id)]

// Typst's own link to a label is empty in the first layout, so an anchor inside it might never be found.
#let linked(to, body) = context {
  let found = query(label(to))
  if found.len() == 0 { body } else { link(found.first().location(), body) }
}

#let page-of(to: none, _) = context for found in query(label(to)) { folio(found.location()) }

#let index-place(to: none, until: none, _) = if until == none { ((to,),) } else { ((to, until),) }

// The pages of some places in order, each once, with those that follow one another joined in a range.
#let page-ranges(places, dash: "–") = {
  let spans = ()
  for ids in places {
    let ends = ()
    for id in ids { for found in query(label(id)) { ends.push((found.location().page(), found.location())) } }
    // Most terms have one place, and an index has thousands of terms.
    if places.len() == 1 and ends.len() == 1 { return (link(ends.at(0).at(1), folio(ends.at(0).at(1))),) }
    if ends.len() > 0 { spans.push(if ends.first().at(0) <= ends.last().at(0) { ends } else { ends.rev() }) }
  }
  let ranges = ()
  for ends in spans.sorted(key: ends => ends.first().at(0)) {
    let ((from, first), (to, last)) = (ends.first(), ends.last())
    let open = ranges.at(-1, default: none)
    if open == none or from > open.to + 1 or first.page-numbering() != open.last.page-numbering() {
      ranges.push((from: from, to: to, first: first, last: last))
    } else if to > open.to { ranges.at(-1) += (to: to, last: last) }
  }
  ranges.map(((from, to, first, last)) => link(first, if from == to { folio(first) } else {
    folio(first) + dash + folio(last)
  }))
}

// Marks are numbered, so that a page finds its own without searching the book.
#let last-mark = state("last-mark", 0)
#let mark-label(number) = label("mark " + str(number))

#let set-mark(number, heads) = {
  last-mark.update(int(number))
  [#metadata(heads)#mark-label(number)]
}

// For the header: the heads of the first mark on this page, or else of the last before it. None where a chapter opens.
#let running-heads() = {
  let next = query(mark-label(last-mark.get() + 1)).at(0, default: none)
  if next != none and next.location().page() == here().page() {
    if next.value.opens { none } else { next.value }
  } else {
    let last = query(mark-label(last-mark.get())).map(mark => mark.value).at(0, default: none)
    // Text that stands before the first chapter is no part of the contents.
    let is-past = last != none and last.at("is-front", default: false) and here().page-numbering() == "1"
    if not is-past { last }
  }
}
