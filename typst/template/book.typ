// The page, with its head and its number, and what holds for all the text.

#import "/gulp-hdoc/pages.typ": running-heads
#import "theme.typ": base-size, hairline, is-book, leading, muted, settings, spacing, start-side

#let folio-line = context {
  let side = if not settings.two-sided { center } else if calc.odd(here().page()) { end } else { start }
  if page.numbering != none { align(side, text(0.88em, fill: muted, counter(page).display())) }
}

#let head-line = context {
  let heads = running-heads()
  if heads == none or (not is-book and here().page() == 1) { return }
  set text(0.84em, fill: muted, style: "italic", font: settings.fonts.heading, hyphenate: false)
  set par(justify: false)
  let chapter = heads.chapter
  block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 0.55em), if not settings.two-sided {
    grid(
      columns: (auto, 1fr),
      column-gutter: 2em,
      align: (start + bottom, end + bottom),
      chapter, heads.section,
    )
  } else if calc.even(here().page()) { chapter } else {
    align(end, if heads.section == "" { chapter } else { heads.section })
  })
}

// A page that is left empty has no head and no number.
#let turn-page(to) = {
  pagebreak(weak: true)
  if to == "recto" and settings.two-sided {
    set page(header: none, footer: none)
    pagebreak(weak: true, to: "odd")
  }
}

#let book(draft: none, body) = {
  let date = if settings.date != none { datetime(..settings.date) }
  set document(
    title: settings.title,
    author: settings.authors,
    description: settings.description,
    keywords: settings.keywords,
    date: date,
  )
  let (top, outer, bottom, inner) = settings.margins
  let sides = if settings.two-sided { (inside: inner * 1pt, outside: outer * 1pt) } else if settings.rtl {
    (right: inner * 1pt, left: outer * 1pt)
  } else { (left: inner * 1pt, right: outer * 1pt) }
  set page(width: settings.width * 1pt, height: settings.height * 1pt, margin: (
    top: top * 1pt,
    bottom: bottom * 1pt,
    ..sides,
  ))
  set page(
    numbering: if is-book { "i" } else { "1" },
    header: if settings.has-heads { head-line },
    footer: if settings.has-folios { folio-line },
  )
  set page(background: rotate(-50deg, text(
    settings.width / 7 * 1pt,
    fill: luma(232),
    weight: "bold",
    upper(draft),
  ))) if draft != none
  set text(
    base-size,
    font: settings.fonts.text,
    lang: settings.lang,
    region: settings.region,
    hyphenate: settings.hyphenate,
  )
  set text(dir: if settings.rtl { rtl } else { ltr }, costs: (hyphenation: 150%))
  set par(justify: settings.justify, leading: leading, spacing: spacing)
  set highlight(fill: rgb("#fbeeb8"))
  set footnote.entry(separator: line(length: 25%, stroke: hairline), indent: 0pt, gap: 0.6em)
  show footnote.entry: set text(
    base-size * 0.86,
    font: settings.fonts.text,
    weight: "regular",
    style: "normal",
    fill: black,
  )
  show footnote.entry: entry => {
    let mark = (entry.note.numbering)(1)
    let hang = calc.max(1.6, 0.55 * mark.clusters().len() + 0.4) * 1em
    block(width: 100%, inset: ((start-side): hang), {
      place(dx: if settings.rtl { hang } else { -hang }, link(entry.note.location(), mark))
      entry.note.body
    })
  }
  show heading: it => it.body
  show heading: set text(base-size, weight: "regular")
  body
}
