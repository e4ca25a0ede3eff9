// The cover, the title page and the small print, and where the main matter starts.

#import "/gulp-hdoc/fitting.typ": breaking
#import "blocks.typ": para
#import "book.typ": turn-page
#import "theme.typ": accent, base-size, gold, is-book, muted, settings

// The title page says all that a drawn cover does, so that is not read out.
#let cover(body) = {
  page(margin: 0pt, header: none, footer: none, background: none, numbering: none, if body != [] { body } else { pdf.artifact({
    let unit = calc.min(settings.width, settings.height) / 100 * 1pt
    let fitted(size, words) = text(size * unit * calc.min(1, calc.pow(70 / words.clusters().len(), 0.5)), breaking(
      16,
      words,
    ))
    set par(justify: false, leading: 0.5em)
    set text(font: settings.fonts.heading, hyphenate: false)
    block(width: 100%, height: 68%, below: 0pt, fill: accent, inset: (x: 11 * unit, top: 22% * settings.height * 1pt), {
      block(width: 14 * unit, height: 0.9 * unit, fill: gold, below: 5 * unit)
      block(text(fill: white, weight: "bold", fitted(7.5, settings.title)))
      if settings.subtitle != none {
        block(above: 4.5 * unit, text(fill: gold, style: "italic", fitted(3.8, settings.subtitle)))
      }
    })
    block(
      width: 100%,
      height: 32%,
      above: 0pt,
      fill: rgb("#f6f2ea"),
      stroke: (top: 1.4 * unit + gold),
      inset: (x: 11 * unit, y: 7 * unit),
      {
        set text(fill: accent)
        if settings.byline.len() > 0 {
          fitted(3.8, settings.byline.join(if settings.byline.len() > 3 { ", " } else { "\n" }))
        }
        if settings.publisher != none { place(bottom + start, fitted(2.5, settings.publisher)) }
      },
    )
  }) })
  turn-page("recto")
  counter(page).update(1)
}

#let cover-picture(file: none, alt: none, ..) = image(file, alt: alt, width: 100%, height: 100%, fit: "contain")

#let title-page(abstract: none, body) = {
  let opening = {
    {
      set align(center)
      set par(justify: false, spacing: 0.8em)
      set text(hyphenate: false)
      body
    }
    if abstract != none { block(above: 3em, below: 2em, width: 100%, inset: (x: 8%), text(0.95em, abstract)) }
  }
  if is-book { page(header: none, footer: none, v(14%) + opening) } else { opening + v(1.2em) }
}

// Between the title, with its subtitle, and the people.
#let title-page-gap(_) = v(settings.height * 0.05pt)

#let book-title(body) = {
  show title: it => it.body
  show title: set text(
    base-size * if is-book { 2.5 } else { 2 },
    font: settings.fonts.heading,
    weight: "bold",
    fill: accent,
  )
  set par(leading: 0.45em)
  block(above: 2em, below: 1.5em, title(body))
}

#let subtitle(body) = block(sticky: true, above: 1em, below: 1.4em, text(1.2em, style: "italic", fill: muted, para(body)))
#let author(body) = block(above: 1.3em, below: 0.7em, text(1.2em, para(body)))
#let credit(body) = block(above: 1.5em, below: 1.6em, para(body))

#let copyright-page(body) = {
  set par(justify: false)
  if is-book { page(header: none, footer: none, v(1fr) + text(0.9em, body)) } else {
    block(below: 2em, text(0.9em, body))
  }
}

#let front-matter(body) = body

#let main-matter(body) = if is-book {
  turn-page("recto")
  set page(numbering: "1")
  counter(page).update(1)
  body
} else { body }
