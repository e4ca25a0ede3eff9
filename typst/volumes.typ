// A large book is set in volumes. Pages before and after a volume's own stand in for the rest of the book, so that links and
// page numbers work as they do in a whole one. They are left out when the volumes are bound.

#import "pages.typ": anchor, folio, set-mark

#let volume = json("/gulp-hdoc/volume.json")
#let opening = label("volume opens")

#let bare = page.with(header: none, footer: none, background: none, foreground: none, margin: 0pt, columns: 1)

// How far from the left an anchor stands tells which one a link leads to.
#let stand-ins(pages) = for sheet in pages {
  bare(numbering: if sheet.pattern == none { (..) => sheet.folio } else { sheet.pattern }, {
    if sheet.number != none { counter(page).update(sheet.number) }
    for (id, at) in sheet.anchors { place(top + left, dx: at * 1pt, anchor(id: id, [])) }
  })
}

#let lead-in() = {
  stand-ins(volume.before)
  pagebreak(weak: true, to: if volume.start.odd { "even" } else { "odd" })
  bare({
    counter(page).update(calc.max(volume.start.number - 1, 0))
    set-mark(volume.mark.number, (..volume.mark, opens: false))
    for level in range(1, volume.level) { heading(level: level, numbering: none, "-") }
    [#metadata(none)#opening]
  })
}

#let spot(place) = {
  let ((page, x, y), pattern, shown) = (place.position(), place.page-numbering(), folio(place))
  let number = counter(std.page).at(place).first()
  let folio = if type(shown) == str { shown } else { str(number) }
  (page: page, x: x.pt(), y: y.pt(), number: number, folio: folio, pattern: if type(pattern) == str { pattern })
}

// Reports which pages are the volume's own, and where the anchors are that other volumes lead to.
#let lead-out() = {
  bare(context {
    let spots = ()
    for id in volume.wanted {
      for found in query(label(id)) {
        spots.push((id, spot(found.location())))
        // Typst gives a title a name in the PDF only if a link leads to it.
        if found.func() == heading { place(link(found.location(), "-")) }
      }
    }
    let report = (
      first: query(opening).map(found => found.location().page()).sum(default: 0) + 1,
      end: here().page(),
      number: counter(page).get().first(),
      spots: spots,
    )
    [#metadata(report)#label("volume report")]
  })
  stand-ins(volume.after)
}
