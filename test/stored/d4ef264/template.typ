// The look of a PDF. Copy this file to change it all, or define just the functions that you want otherwise.
// Each function gets its options as named strings, and its content last.

#import "/gulp-hdoc/fitting.typ": breaking, fit-columns, fit-listing, items-of, picture-size, shrunk
#import "/gulp-hdoc/pages.typ": anchor, index-place, linked, page-of, page-ranges, running-heads, set-mark

#let settings = json("/gulp-hdoc/settings.json")
#let base-size = settings.font-size * 1pt
#let is-book = settings.layout == "book"
#let start-side = if settings.rtl { "right" } else { "left" }
#let end-side = if settings.rtl { "left" } else { "right" }

#let accent = rgb("#1d3557")
#let gold = rgb("#e9b44c")
#let link-color = rgb("#14509a")
#let muted = luma(95)
#let hairline = 0.4pt + luma(185)
#let tint = rgb("#f4f5f7")
#let leading = if settings.lang in ("ja", "ko", "zh", "ar", "fa", "ur", "hi", "th") { 0.9em } else { 0.62em }
#let spacing = leading + 0.48em

// Typst's own `par` would drop any block in it.
#let para(body) = parbreak() + body + parbreak()

// Pages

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
  show footnote.entry: entry => block(width: 100%, inset: ((start-side): 1.6em), {
    place(dx: if settings.rtl { 1.6em } else { -1.6em }, link(entry.note.location(), (entry.note.numbering)(1)))
    entry.note.body
  })
  show heading: it => it.body
  show heading: set text(base-size, weight: "regular")
  body
}

#let cover(body) = {
  page(margin: 0pt, header: none, footer: none, background: none, numbering: none, if body != [] { body } else {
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
        if settings.authors.len() > 0 {
          fitted(3.8, settings.authors.join(if settings.authors.len() > 3 { ", " } else { "\n" }))
        }
        if settings.publisher != none { place(bottom + start, fitted(2.5, settings.publisher)) }
      },
    )
  })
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

#let subtitle(body) = block(sticky: true, above: 1em, below: 1.4em, text(1.2em, style: "italic", fill: muted, body))
#let author(body) = block(above: 1.3em, below: 0.7em, text(1.2em, body))
#let credit(body) = block(above: 1.5em, below: 1.6em, body)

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

// Headings

#let title-text(size, body) = {
  set par(justify: false, leading: 0.5em)
  text(base-size * size, font: settings.fonts.heading, weight: "bold", fill: accent, hyphenate: false, body)
}

#let chapter-opening(number, body) = block(
  width: 100%,
  sticky: true,
  below: 2.2em,
  inset: (top: 3em, bottom: 1.1em),
  stroke: (bottom: 1pt + gold),
  {
    if number != none {
      block(below: 1.1em, title-text(1.25, text(weight: "regular", fill: muted, number.trim(regex("[.:]\s*$")))))
    }
    title-text(2.1, body)
  },
)

#let part-opening(number, body) = block(width: 100%, below: 4em, inset: (top: settings.height * 0.2pt), align(center, {
  if number != none {
    block(below: 1.6em, title-text(1.6, text(weight: "regular", fill: muted, number.trim(regex("[.:]\s*$")))))
  }
  block(below: 1.8em, title-text(2.5, body))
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
  body,
) = {
  if opens != none { turn-page(opens) }
  if mark != none { set-mark(mark, (chapter: chapter, section: section, opens: kind != "section")) }
  show heading: _ => if kind == "part" { part-opening(number, body) } else if kind == "chapter" {
    chapter-opening(number, body)
  } else {
    let (size, above) = ((1.42, 2.1em), (1.18, 1.7em), (1.04, 1.5em)).at(int(depth) - 1, default: (1, 1.4em))
    block(sticky: true, above: above, below: 0.9em, title-text(size, if number != none { number + h(0.5em) } + body))
  }
  let numbering = if number != none { (..) => number }
  let made = heading(level: int(level), numbering: numbering, title)
  if id == none { made } else [#made#label(id)]
}

#let minor-title(body) = block(sticky: true, above: 1.4em, below: 0.85em, title-text(1.02, body))
#let block-title(body) = block(sticky: true, above: 1.2em, below: 0.8em, {
  set par(justify: false)
  text(weight: "bold", body)
})
#let kind-label(body) = text(weight: "bold", smallcaps(body)) + h(0.25em)

// Contents and indexes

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
  set-mark(mark, (chapter: title, section: "", opens: is-book))
  show heading: it => if is-book { chapter-opening(none, it.body) } else { minor-title(it.body) }
  // The entries are there from the first layout on, which spares Typst another. The outline only gives them their tags.
  show outline: _ => entries
  set text(hyphenate: false)
  heading(title)
  outline(title: none)
}

#let contents-entry(kind: "section", level: "1", depth: "1", number: none, to: none, body) = {
  let is-major = kind != "section"
  set text(weight: "bold", fill: accent, size: if kind == "part" { 1.15em } else { 1em }) if is-major
  show outline.entry: _ => leader-line(
    to,
    if number != none { number + h(0.5em) } + body,
    dots: not is-major,
    indent: calc.clamp(int(depth) - if is-book { 0 } else { 1 }, 0, 5) * 1.3em,
    above: if kind == "part" { 1.8em } else if is-major { 1.2em } else { leading },
    below: leading,
    sticky: kind == "part",
  )
  outline.entry(int(level), [])
}

#let title-entry(to: none, body) = leader-line(to, body, spacing: leading)

#let index(body) = columns(2, gutter: 1.6em, {
  set text(0.92em)
  set par(justify: false, hanging-indent: 3em, leading: 0.5em, spacing: 0.55em)
  body
})
#let index-letter(body) = block(sticky: true, above: 1.5em, below: 0.8em, title-text(1.15, body))
#let index-entry(depth: "0", body) = para(h(int(depth) * 1em) + body)
#let index-pages(places) = context for range in page-ranges(places) { ", " + text(fill: link-color, range) }

// Blocks

#let indented(body) = block(width: 100%, inset: ((start-side): 1.5em), body)
#let centred(body) = align(center, body)
#let small-print(body) = block(width: 100%, text(0.9em, body))
#let legend(body) = block(width: 100%, above: 0.8em, align(center, {
  set par(justify: false)
  text(0.92em, style: "italic", weight: "regular", body)
}))
#let attribution(body) = align(end, text(style: "normal", body))
#let hanging(body) = {
  set par(hanging-indent: 2em, justify: false)
  para(body)
}
#let synopsis(body) = {
  set text(hyphenate: false)
  hanging(body)
}
#let answer-pointer(body) = align(end, text(0.92em, style: "italic", body))
#let stamp(body) = block(sticky: true, width: 100%, align(end, box(stroke: rgb("#d9480f"), inset: 0.4em, text(
  fill: rgb("#d9480f"),
  weight: "bold",
  upper(body),
))))
#let rule(_) = line(length: 100%, stroke: hairline)

#let quotation(kind: "", body) = {
  set text(style: "italic") if kind == "epigraph"
  show quote: it => block(
    width: 100%,
    spacing: 1.3em,
    inset: (x: 1.2em, y: 0.2em),
    stroke: ((start-side): 1.5pt + luma(205)),
    it.body,
  )
  quote(block: true, body)
}

#let box-colors = (
  note: "#4c86d6",
  definition: "#4c86d6",
  question: "#4c86d6",
  tip: "#3a9d68",
  advice: "#3a9d68",
  important: "#9068d8",
  emphasis: "#9068d8",
  warning: "#dd8a1e",
  caution: "#dd8a1e",
  danger: "#d9534f",
)

#let admonition(kind: "", body) = {
  let color = rgb(box-colors.at(kind, default: "#8a8f98"))
  show smallcaps: set text(fill: color.darken(35%))
  block(
    width: 100%,
    spacing: 1.3em,
    inset: (x: 0.95em, y: 0.85em),
    fill: color.lighten(92%),
    stroke: ((start-side): 2.2pt + color),
    body,
  )
}

// A figure, a table or an example, with its caption.
#let display(kind: "", caption: none, below: none, whole: none, body) = {
  let is-centred = whole != none or kind in ("equation", "informalequation")
  show figure: set block(breakable: true)
  show figure: set align(start)
  show figure: it => block(width: 100%, spacing: 1.5em, breakable: whole == none, {
    if below == none { it.caption }
    it.body
    if below != none { it.caption }
  })
  show figure.caption: it => block(width: 100%, sticky: below == none, spacing: 0.85em, {
    set par(justify: false)
    align(
      if is-centred { center } else { start },
      text(0.94em, weight: "bold", fill: accent, hyphenate: false, it.body),
    )
  })
  figure(kind: "display", supplement: none, numbering: none, outlined: false, caption: caption, body)
}

#let item(mark: none, value: none, body) = ((mark: mark, value: value, body: body),)

#let side-by-side(columns: "2", items) = grid(columns: (1fr,)
    * int(columns), column-gutter: 1.2em, row-gutter: 0.8em, ..items-of(items).map(item => {
    set par(justify: false)
    breaking(calc.floor(settings.width / settings.font-size * 0.9 / int(columns)), item.body)
  }))

// Lists

#let item-gaps = (compact: leading, usual: leading + 0.25em, loose: spacing + 0.2em)

#let marked-list(marks, gaps, items) = if items.len() > 0 {
  enum(
    tight: false,
    spacing: item-gaps.at(gaps),
    indent: 0.5em,
    body-indent: 0.55em,
    numbering: number => marks.at(number - 1),
    ..items.map(item => item.body),
  )
}

#let bullets(mark: none, gaps: "usual", items) = {
  let items = items-of(items)
  if items.any(item => item.mark != none) {
    return marked-list(items.map(item => (item.mark, mark, "•").find(one => one != none)), gaps, items)
  }
  let marker = if mark == none { ("•", "–", "◦").map(one => text(fill: accent, one)) } else { [#mark] }
  list(tight: false, spacing: item-gaps.at(gaps), indent: 0.7em, body-indent: 0.6em, marker: marker, ..items.map(
    item => item.body,
  ))
}

#let numbered(numerals: "1", start: "1", step: "1", gaps: "usual", items) = {
  let (marks, number) = ((), int(start))
  for item in items-of(items) {
    if item.value != none { number = int(item.value) }
    marks.push(if item.mark != none { item.mark } else if number < 1 or number > 3999 { str(number) + "." } else {
      numbering(numerals + ".", number)
    })
    number += int(step)
  }
  marked-list(marks, gaps, items-of(items))
}

// Short terms stand beside their definitions, which are then `hang` em in.
#let term(hang: none, body) = {
  set par(justify: false)
  let words = text(weight: "bold", body)
  if hang == none { block(sticky: true, above: spacing + 0.2em, below: leading + 0.05em, words) } else {
    block(sticky: true, width: 100%, above: spacing, below: 0pt, place(words))
  }
}

#let definition(hang: none, body) = {
  let (above, indent) = if hang == none { (leading + 0.05em, 1.5em) } else { (0pt, float(hang) * 1em) }
  block(width: 100%, above: above, inset: ((start-side): indent), body)
}

// A callout, a question or an answer, beside its mark.
#let marked(kind: "", mark: none, body) = context {
  set text(weight: "bold") if kind == "question"
  let width = calc.clamp(measure(mark).width / 1em.to-absolute() + 0.6, 2, 7) * 1em
  block(
    above: if kind == "question" { 1.5em } else { 0.9em },
    grid(
      columns: (width, 1fr),
      text(weight: "bold", mark), body,
    ),
  )
}

// Tables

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
  cells,
) = {
  set text(0.94em)
  set par(justify: false, spacing: leading + 0.25em)
  block(width: 100%, spacing: 1.3em, layout(room => {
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
      align: start + top,
      inset: (x: 0.5em, y: 0.55em),
      stroke: hairline,
      ..if head != none { (table.header(repeat: repeat != none, ..items-of(head)),) },
      ..items-of(cells),
      ..open.split().map(side => edges.at(side)),
    ))
  }))
}

// Code

#let code-text(size, body) = text(
  size,
  font: settings.fonts.code,
  hyphenate: false,
  ligatures: false,
  overhang: false,
  body,
)
#let code(body) = code-text(0.82em, body)
#let key(body) = {
  let cap = highlight.with(
    fill: tint,
    stroke: hairline,
    radius: 0.15em,
    extent: 0.15em,
    top-edge: 0.95em,
    bottom-edge: -0.3em,
  )
  h(0.18em) + cap(code(body)) + h(0.18em)
}
#let line-number(body) = text(fill: luma(125), body)

#let token-colors = (
  (
    ("#5c636d", "comment quote"),
    ("#7d2aa3", "keyword name selector-tag section deletion"),
    ("#136336", "string regexp addition"),
    ("#8a3f00", "number literal variable meta"),
    ("#1453a6", "title attr attribute built_in type"),
  )
    .map(((color, kinds)) => kinds.split().map(kind => (kind, rgb(color))))
    .join()
    .to-dict()
)

#let token(kind: "", body) = if kind in token-colors { text(fill: token-colors.at(kind), body) } else { body }

#let callout(body) = box(fill: accent, radius: 1em, inset: (x: 0.3em), outset: (y: 0.24em), {
  text(base-size * 0.68, font: settings.fonts.code, fill: white, weight: "bold", style: "normal", body)
})

#let lines(columns: "0", rows: "1", body) = ((columns: int(columns), rows: int(rows), body: body),)

// A line that is too long hangs, with an arrow before each part that goes on. The arrow is drawn, so it is not copied with the code.
#let wrapped(width, body) = context {
  let made = {
    set par(hanging-indent: 1.6em)
    para(body)
  }
  let (first, step) = (measure("0").height, measure(par("0\n0")).height - measure("0").height)
  let count = calc.round((measure(made, width: width).height - first) / step)
  let arrow = curve(
    stroke: 0.5pt + luma(140),
    curve.line((0em, 0.4em)),
    curve.line((0.75em, 0.4em)),
    curve.move((0.5em, 0.18em)),
    curve.line((0.75em, 0.4em)),
    curve.line((0.5em, 0.62em)),
  )
  block(width: 100%, spacing: par.leading, breakable: count > 12, {
    for row in range(if count > 12 { 0 } else { int(count) }) { place(dx: 0.4em, dy: (row + 1) * step, arrow) }
    made
  })
}

#let listing(kind: "", runs) = {
  let runs = items-of(runs)
  if runs.len() == 0 { return }
  show raw: set text(base-size * 0.78, font: settings.fonts.code, dir: ltr, ligatures: false)
  show raw: set par(justify: false, leading: 0.58em, spacing: 0.58em, hanging-indent: 0pt)
  show raw: set align(left)
  let is-short = runs.map(run => run.rows * calc.ceil((run.columns + 1) / 50)).sum() <= 10
  show raw: _ => block(
    width: 100%,
    spacing: spacing.em * base-size,
    inset: 0.85em,
    radius: 2pt,
    fill: tint,
    stroke: 0.4pt + luma(222),
    breakable: not is-short,
    layout(room => {
      let (scale, columns) = fit-listing(runs, room.width)
      set text(scale * 1em)
      for run in runs {
        if run.columns <= columns or run.rows > 1 { para(run.body) } else { wrapped(room.width, run.body) }
      }
    }),
  )
  raw("", block: true)
}

#let verse(kind: "", runs) = block(width: 100%, {
  set par(justify: false, spacing: leading)
  for run in items-of(runs) { para(run.body) }
})

// Pictures and formulas

#let zone(left: "0", top: "0", width: "0", height: "0", body) = {
  let color = rgb("#b3400f")
  place(std.top + std.left, dx: float(left) * 1%, dy: float(top) * 1%, box(
    width: float(width) * 1%,
    height: float(height) * 1%,
    stroke: 1pt + color,
    {
      show text: set text(fill: white)
      place(std.top + std.left, box(width: 1.5em, fill: color, inset: (y: 0.25em), align(center, text(
        0.8em,
        weight: "bold",
        body,
      ))))
    },
  ))
}

#let drawn(file, alt, size) = {
  set text(font: settings.fonts.drawing)
  let made = image(file, alt: alt, fit: "contain", ..size)
  if alt == none { pdf.artifact(made) } else { made }
}

#let picture(file: none, width: "1", height: "1", alt: none, share: none, side: none, zones) = block(
  width: 100%,
  breakable: false,
  layout(room => {
    let size = picture-size(width, height, share, room)
    align(
      if side == "left" { left } else if side == "right" { right } else { center },
      block(..size, drawn(file, alt, size) + zones),
    )
  }),
)

#let inline-picture(file: none, width: "1", height: "1", alt: none, _) = {
  box(baseline: 50% - 0.3em, drawn(file, alt, (width: float(width) * 1pt, height: float(height) * 1pt)))
}

// Sound, video, or a file that cannot be shown: in a sentence, and on its own.
#let file-card(body) = "[" + text(hyphenate: false, body) + "]"
#let file-note(body) = block(width: 100%, inset: (x: 0.9em, y: 0.75em), radius: 2pt, stroke: hairline, {
  set par(justify: false)
  text(hyphenate: false, body)
})

#let attachment(file: none, name: "", type: none, description: none, _) = {
  pdf.attach(
    "/" + name,
    read(file, encoding: none),
    relationship: "supplement",
    mime-type: type,
    description: description,
  )
}

// One that is a little too wide shrinks, and one that is far too wide goes on in the next line if it can.
#let formula(alt: none, apart: none, divisible: none, body) = if apart == none { math.equation(alt: alt, body) } else {
  block(width: 100%, spacing: 1.3em, layout(room => {
    let made = math.equation(block: true, alt: alt, body)
    set align(center)
    set par(justify: false)
    if divisible != none and measure(made).width > 1.25 * room.width {
      let lines = math.equation(alt: alt, math.display(body))
      if measure(lines, width: room.width).height > 1.5 * measure(lines).height { return align(center, lines) }
    }
    shrunk(made)
  }))
}

// Words

#let cross-reference(to: none, body) = linked(to, text(fill: link-color, body))
#let web-link(url: none, body) = link(url, text(fill: link-color, hyphenate: false, body))
#let foot-note(mark: "", body) = footnote(numbering: (..) => mark, body)
#let interface(body) = text(weight: "semibold", body)
#let small(body) = text(0.85em, body)
#let ruby-text(body) = text(0.7em, "(" + body + ")")
#let gap(body) = box(width: 6em, stroke: (bottom: 0.5pt), outset: (bottom: 0.25em), text(0.8em, body))
#let line-break(_) = linebreak()
#let may-break(_) = box()
#let whole-word(body) = box(body)

#let language(lang: none, region: none, dir: none, body) = {
  set text(lang: lang, region: region) if lang != none
  set text(dir: if dir == "rtl" { rtl } else { ltr }) if dir != none
  body
}

// What the `style` of an element asks for.
#let styled(color: none, background: none, weight: none, slant: none, line: none, side: none, apart: none, body) = {
  set text(fill: rgb(color)) if color != none
  set text(weight: weight) if weight != none
  set text(style: slant) if slant != none
  set align((left: left, right: right, center: center, start: start, end: end).at(side)) if side != none
  set par(justify: false) if side != none
  let made = if line == "underline" { underline(body) } else if line != none { strike(body) } else { body }
  if background == none { made } else if apart == none { highlight(fill: rgb(background), made) } else {
    block(width: 100%, fill: rgb(background), inset: 0.6em, made)
  }
}
