// Lists of every kind.

#import "/gulp-hdoc/fitting.typ": breaking, items-of
#import "blocks.typ": para
#import "theme.typ": accent, leading, settings, spacing, start-side

#let item(mark: none, value: none, body) = ((mark: mark, value: value, body: body),)

#let side-by-side(columns: "2", items) = grid(columns: (1fr,)
    * int(columns), column-gutter: 1.2em, row-gutter: 0.8em, ..items-of(items).map(item => {
    set par(justify: false)
    breaking(calc.floor(settings.width / settings.font-size * 0.9 / int(columns)), item.body)
  }))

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
  let words = text(weight: "bold", para(body))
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
