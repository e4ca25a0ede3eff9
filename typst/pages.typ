// What depends on where the pages break: page numbers, the ranges of an index, and running heads.

#import "fitting.typ": items-of

#let folio(place) = numbering(if place.page-numbering() == none { "1" } else { place.page-numbering() }, ..counter(page).at(place))

#let anchor(id: none, _) = if id != none [#metadata(none)#label(id)]

#let page-of(to: none, _) = context folio(locate(label(to)))

#let index-place(to: none, until: none, _) = ((to, if until == none { to } else { until }),)

// The pages of some places in order, each once, with those that follow one another joined in a range.
#let page-ranges(places) = {
  let ranges = ()
  let spans = items-of(places).map(ends => ends.map(id => locate(label(id))).sorted(key: end => end.page()))
  for (first, last) in spans.sorted(key: ends => ends.first().page()) {
    let open = ranges.at(-1, default: none)
    if open == none or first.page() > open.last().page() + 1 or first.page-numbering() != open.last().page-numbering() {
      ranges.push((first, last))
    } else if last.page() > open.last().page() { ranges.at(-1).at(1) = last }
  }
  ranges.map(((first, last)) => link(first, if first.page() == last.page() { folio(first) } else { folio(first) + "–" + folio(last) }))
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
    query(mark-label(last-mark.get())).map(mark => mark.value).at(0, default: none)
  }
}
