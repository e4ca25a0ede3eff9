// The titles of parts, chapters, sections and blocks.

#import "/gulp-hdoc/looks.typ": framed, lettered, look-at
#import "/gulp-hdoc/pages.typ": set-mark
#import "/gulp-hdoc/tags.typ": number-gap
#import "blocks.typ": para
#import "book.typ": turn-page
#import "theme.typ": accent, base-size, gold, leading, muted, settings

#let title-text(size, body) = {
  set par(justify: false, leading: 0.5em)
  text(base-size * size, font: settings.fonts.heading, weight: "bold", fill: accent, hyphenate: false, body)
}

// The number over a title has the title's font and colour.
#let number-text(size, look, number) = title-text(size, text(
  weight: "regular",
  fill: muted,
  ..look.text.pairs().filter(((name, _)) => name in ("font", "fill")).to-dict(),
  number.trim(regex("[.:]\s*$")),
))

#let chapter-opening(number, body, look: none) = framed(
  look-at(look),
  leading,
  width: 100%,
  sticky: true,
  below: 2.2em,
  inset: (top: 3em, bottom: 1.1em),
  stroke: (bottom: 1pt + gold),
  {
    if number != none { block(below: 1.1em, number-text(1.25, look-at(look), number)) }
    // In a block of its own it is not tagged as a paragraph within the heading.
    block(width: 100%, spacing: 0pt, title-text(2.1, lettered(look-at(look), body)))
  },
)

#let part-opening(number, body, look: none) = block(width: 100%, below: 4em, inset: (top: settings.height * 0.2pt), align(center, {
  if number != none { block(below: 1.6em, number-text(1.6, look-at(look), number)) }
  framed(look-at(look), leading, below: 1.8em, title-text(2.5, lettered(look-at(look), body)))
  line(length: 18%, stroke: 1.5pt + gold)
}))

// `kind` is part, chapter or section. `depth` counts from the chapter, and `level` from the book.
#let section-title(
  kind: "section",
  level: "1",
  depth: "1",
  number: none,
  title: "",
  id: none,
  opens: none,
  mark: none,
  chapter: "",
  section: "",
  look: none,
  body,
) = {
  if opens != none { turn-page(opens) }
  if mark != none { set-mark(mark, (chapter: chapter, section: section, opens: kind != "section")) }
  show heading: _ => if kind == "part" { part-opening(number, body, look: look) } else if kind == "chapter" {
    chapter-opening(number, body, look: look)
  } else {
    let (size, above) = ((1.42, 2.1em), (1.18, 1.7em), (1.04, 1.5em)).at(int(depth) - 1, default: (1, 1.4em))
    let words = lettered(look-at(look), if number != none { number + number-gap } + body)
    framed(look-at(look), leading, sticky: true, above: above, below: 0.9em, title-text(size, words))
  }
  let numbering = if number != none { (..) => number }
  let made = heading(level: int(level), numbering: numbering, title)
  if id == none { made } else [#made#label(id)]
}

#let minor-title(body) = block(sticky: true, above: 1.4em, below: 0.85em, title-text(1.02, body))
#let block-title(body) = block(sticky: true, above: 1.2em, below: 0.8em, {
  set par(justify: false)
  text(weight: "bold", para(body))
})
#let kind-label(body) = text(weight: "bold", smallcaps(body)) + h(0.25em)
