// The contents, and the lists of titles.

#import "/gulp-hdoc/pages.typ": linked, page-of, set-mark
#import "/gulp-hdoc/tags.typ": number-gap
#import "blocks.typ": para
#import "book.typ": turn-page
#import "headings.typ": chapter-opening, minor-title
#import "paging.typ": spanning
#import "theme.typ": accent, end-side, is-book, leading, settings, start-side

// The dots are drawn, so that they are not read out or copied.
#let leader-line(to, words, dots: true, indent: 0em, ..spacing) = block(
  width: 100%,
  ..spacing,
  inset: ((start-side): indent, (end-side): 2.4em),
  {
    let leader = box(width: 1fr, inset: (x: 0.4em), line(length: 100%, stroke: (
      paint: luma(140),
      thickness: 0.8pt,
      cap: "round",
      dash: (0pt, 4.5pt),
    )))
    set par(justify: false, hanging-indent: 1.5em)
    para(linked(to, words) + if dots { leader })
    place(end + bottom, dx: if settings.rtl { -2.4em } else { 2.4em }, linked(to, page-of(to: to, [])))
  },
)

#let contents(title: "", mark: none, entries) = {
  if is-book { turn-page("recto") }
  set-mark(mark, (chapter: title, section: "", opens: is-book, is-front: is-book))
  show heading: it => if is-book { chapter-opening(none, it.body) } else { minor-title(it.body) }
  set text(hyphenate: false)
  if is-book and settings.columns.lot.count > 1 { spanning(heading(title)) } else { heading(title) }
  entries
}

#let contents-entry(kind: "section", level: "1", depth: "1", number: none, to: none, body) = {
  let is-major = kind != "section"
  set text(weight: "bold", fill: accent, size: if kind == "part" { 1.15em } else { 1em }) if is-major
  leader-line(
    to,
    if number != none { number + number-gap } + body,
    dots: not is-major,
    indent: calc.clamp(int(depth) - if is-book { 0 } else { 1 }, 0, 5) * 1.3em,
    above: if kind == "part" { 1.8em } else if is-major { 1.2em } else { leading },
    below: leading,
    ..if kind == "part" { (sticky: true) },
  )
}

// A block around the entry would swallow the room above it.
#let kept-entry(body) = {
  set block(sticky: true)
  body
}

#let title-entry(to: none, body) = leader-line(to, body, spacing: leading)
